// SPDX-License-Identifier: Apache-2.0 OR GPL-2.0-only
/*
 * A webcam with its own automatic exposure. It sees walls, a lamp, and a face that the panel
 * lights. `laptop camera` drives it through the module's parameters.
 */
#include <linux/module.h>
#include <linux/random.h>
#include <linux/suspend.h>
#include <media/v4l2-ctrls.h>
#include <media/v4l2-device.h>
#include <media/v4l2-ioctl.h>
#include <media/videobuf2-v4l2.h>
#include <media/videobuf2-vmalloc.h>

#include "../module/laptop.h"

#define BLACK 16
#define LUMA_STEPS 219
#define MID_GREY_PPM 180000
#define LONGEST_EXPOSURE 333 /* one frame, in units of 0.1 ms */
#define UNIT_GAIN 16
#define MAX_LATE 32
#define PANEL_LEVELS 19200
#define COLUMNS 8
#define ROWS 6

enum kind { COLOUR, INFRARED, RAW, COMPRESSED };
enum shutter { OPEN, COVERED, SWITCHED };

/* The tone curve: the light, in millionths of saturation, at which each step of luma begins. */
static int tone[LUMA_STEPS];
module_param_array(tone, int, NULL, 0644);

static int kind, shutter, late, hidden_gain, silent, glow_lux, flashes, frame_ms = 33;
module_param(kind, int, 0644);
module_param(shutter, int, 0644);
module_param(late, int, 0644);
module_param(hidden_gain, int, 0644);
module_param(silent, int, 0644);
module_param(glow_lux, int, 0644);
module_param(flashes, int, 0644);
module_param(frame_ms, int, 0644);

/* What the tests observe. */
static int streaming, starts, frames, control_writes, sleeps_streaming;
module_param(streaming, int, 0444);
module_param(starts, int, 0444);
module_param(frames, int, 0444);
module_param(control_writes, int, 0444);
module_param(sleeps_streaming, int, 0444);

/* Kept here, so that a test can read them without opening the device. */
static int exposure_mode, manual_exposure, gain;
module_param(exposure_mode, int, 0444);
module_param(manual_exposure, int, 0444);
module_param(gain, int, 0444);

static const struct v4l2_frmsize_discrete sizes[] = { { 640, 480 }, { 160, 120 } };

/* What each patch reflects, in percent of the room's mean. 0 is the face. */
static const int scene[ROWS][COLUMNS] = {
	{ 120, 110, 130, 100, 90, 110, 4000, 140 },
	{ 100, 80, 120, 0, 0, 100, 130, 110 },
	{ 90, 105, 0, 0, 0, 0, 95, 115 },
	{ 70, 100, 0, 0, 0, 0, 85, 100 },
	{ 60, 95, 0, 0, 0, 0, 105, 75 },
	{ 40, 90, 0, 0, 0, 0, 80, 50 },
};

struct buffer {
	struct vb2_v4l2_buffer vb;
	struct list_head link;
};

static struct camera {
	struct v4l2_device device;
	struct video_device node;
	struct v4l2_ctrl_handler controls;
	struct vb2_queue queue;
	struct mutex lock;
	struct v4l2_pix_format format;
	struct delayed_work work;
	spinlock_t buffers_lock;
	struct list_head buffers;
	int exposures[MAX_LATE]; /* asked for at each of the last frames, the newest first */
	int automatic_exposure, hidden_percent;
	bool flash;
} *camera;

static u8 luma(s64 ppm)
{
	int low = 0, high = LUMA_STEPS;

	while (low < high) {
		int middle = (low + high) / 2;

		if (ppm >= tone[middle])
			low = middle + 1;
		else
			high = middle;
	}
	return BLACK + low + get_random_u32() % 3 - 1;
}

/* At unit gain, 100 lux for 30 ms is mid-grey. */
static s64 exposed_ppm(struct camera *cam, s64 light_millilux, int exposure)
{
	return light_millilux * exposure * 6 * gain * cam->hidden_percent / (1000 * UNIT_GAIN * 100);
}

/* A quarter of the way to the value that would give mid-grey. */
static int steer(int value, s64 ppm, int least, int most)
{
	s64 wanted = clamp_t(s64, (s64)value * MID_GREY_PPM / max_t(s64, ppm, 1), least, most);

	return wanted + (value - wanted) * 3 / 4;
}

static void draw(struct camera *cam, u8 *picture, s64 room, s64 glow, int exposure)
{
	int stride = cam->format.bytesperline, lines = cam->format.height / ROWS;
	int pixels = cam->format.width / COLUMNS, row, column, line;

	for (row = 0; row < ROWS; row++, picture += lines * stride) {
		for (column = 0; column < COLUMNS; column++) {
			int percent = scene[row][column];
			/* The walls are further from the panel than the face is. */
			s64 light = percent ? (room + glow / 10) * percent / 100 : room + glow;

			memset16((u16 *)picture + column * pixels,
				 0x8000 | luma(exposed_ppm(cam, light, exposure)), pixels);
		}
		for (line = 1; line < lines; line++)
			memcpy(picture + line * stride, picture, stride);
	}
}

static void next_frame(struct work_struct *work)
{
	struct camera *cam = container_of(to_delayed_work(work), struct camera, work);
	s64 room = shutter ? 0 : (s64)millilux * (cam->flash ? 30 : 1);
	s64 glow = shutter ? 0 : 1000LL * glow_lux * panel_level / PANEL_LEVELS;
	struct buffer *buffer = NULL;
	int exposure;

	cam->automatic_exposure = steer(cam->automatic_exposure,
					exposed_ppm(cam, room, cam->automatic_exposure), 1, LONGEST_EXPOSURE);
	memmove(cam->exposures + 1, cam->exposures, sizeof(cam->exposures) - sizeof(int));
	cam->exposures[0] = exposure_mode == V4L2_EXPOSURE_MANUAL ?
		min(manual_exposure, LONGEST_EXPOSURE) : cam->automatic_exposure;
	exposure = cam->exposures[clamp(late, 0, MAX_LATE - 1)];
	cam->hidden_percent = hidden_gain ?
		steer(cam->hidden_percent, exposed_ppm(cam, room, exposure), 25, 1600) : 100;

	spin_lock(&cam->buffers_lock);
	if (!silent && !list_empty(&cam->buffers)) {
		buffer = list_first_entry(&cam->buffers, struct buffer, link);
		list_del(&buffer->link);
	}
	spin_unlock(&cam->buffers_lock);
	if (buffer) {
		draw(cam, vb2_plane_vaddr(&buffer->vb.vb2_buf, 0), room, glow, exposure);
		vb2_set_plane_payload(&buffer->vb.vb2_buf, 0, cam->format.sizeimage);
		buffer->vb.sequence = frames++;
		buffer->vb.field = V4L2_FIELD_NONE;
		buffer->vb.vb2_buf.timestamp = ktime_get_ns();
		vb2_buffer_done(&buffer->vb.vb2_buf, VB2_BUF_STATE_DONE);
	}
	queue_delayed_work(system_freezable_wq, &cam->work, msecs_to_jiffies(frame_ms));
}

static int queue_setup(struct vb2_queue *queue, unsigned int *count, unsigned int *planes,
		       unsigned int bytes[], struct device *allocators[])
{
	struct camera *cam = vb2_get_drv_priv(queue);

	*planes = 1;
	bytes[0] = cam->format.sizeimage;
	return 0;
}

static void buffer_queue(struct vb2_buffer *vb)
{
	struct camera *cam = vb2_get_drv_priv(vb->vb2_queue);

	spin_lock(&cam->buffers_lock);
	list_add_tail(&container_of(to_vb2_v4l2_buffer(vb), struct buffer, vb)->link, &cam->buffers);
	spin_unlock(&cam->buffers_lock);
}

static int start_streaming(struct vb2_queue *queue, unsigned int count)
{
	struct camera *cam = vb2_get_drv_priv(queue);

	memset32(cam->exposures, cam->automatic_exposure, MAX_LATE);
	cam->flash = flashes > 0;
	flashes -= cam->flash;
	starts++;
	streaming = 1;
	queue_delayed_work(system_freezable_wq, &cam->work, msecs_to_jiffies(frame_ms));
	return 0;
}

static void stop_streaming(struct vb2_queue *queue)
{
	struct camera *cam = vb2_get_drv_priv(queue);
	struct buffer *buffer;

	cancel_delayed_work_sync(&cam->work);
	list_for_each_entry(buffer, &cam->buffers, link)
		vb2_buffer_done(&buffer->vb.vb2_buf, VB2_BUF_STATE_ERROR);
	INIT_LIST_HEAD(&cam->buffers);
	streaming = 0;
}

static const struct vb2_ops queue_ops = {
	.queue_setup = queue_setup,
	.buf_queue = buffer_queue,
	.start_streaming = start_streaming,
	.stop_streaming = stop_streaming,
	.wait_prepare = vb2_ops_wait_prepare,
	.wait_finish = vb2_ops_wait_finish,
};

static u32 pixel_format(void)
{
	return kind == INFRARED ? V4L2_PIX_FMT_GREY : kind == RAW ? V4L2_PIX_FMT_SGRBG10 :
	       kind == COMPRESSED ? V4L2_PIX_FMT_MJPEG : V4L2_PIX_FMT_YUYV;
}

static struct v4l2_pix_format format_near(u32 width)
{
	struct v4l2_frmsize_discrete size = sizes[width < 400];

	return (struct v4l2_pix_format){
		.width = size.width, .height = size.height, .pixelformat = pixel_format(),
		.field = V4L2_FIELD_NONE, .bytesperline = 2 * size.width,
		.sizeimage = 2 * size.width * size.height, .colorspace = V4L2_COLORSPACE_SRGB,
	};
}

static int query_capabilities(struct file *file, void *fh, struct v4l2_capability *capability)
{
	strscpy(capability->driver, "camera", sizeof(capability->driver));
	strscpy(capability->card, video_devdata(file)->name, sizeof(capability->card));
	return 0;
}

static int list_formats(struct file *file, void *fh, struct v4l2_fmtdesc *format)
{
	format->pixelformat = pixel_format();
	return format->index ? -EINVAL : 0;
}

static int list_sizes(struct file *file, void *fh, struct v4l2_frmsizeenum *size)
{
	if (size->index >= ARRAY_SIZE(sizes) || size->pixel_format != pixel_format())
		return -EINVAL;
	size->type = V4L2_FRMSIZE_TYPE_DISCRETE;
	size->discrete = sizes[size->index];
	return 0;
}

static int get_format(struct file *file, void *fh, struct v4l2_format *format)
{
	format->fmt.pix = ((struct camera *)video_drvdata(file))->format;
	return 0;
}

static int try_format(struct file *file, void *fh, struct v4l2_format *format)
{
	format->fmt.pix = format_near(format->fmt.pix.width);
	return 0;
}

static int set_format(struct file *file, void *fh, struct v4l2_format *format)
{
	struct camera *cam = video_drvdata(file);

	if (vb2_is_busy(&cam->queue))
		return -EBUSY;
	cam->format = format->fmt.pix = format_near(format->fmt.pix.width);
	return 0;
}

static const struct v4l2_ioctl_ops ioctl_ops = {
	.vidioc_querycap = query_capabilities,
	.vidioc_enum_fmt_vid_cap = list_formats,
	.vidioc_enum_framesizes = list_sizes,
	.vidioc_g_fmt_vid_cap = get_format,
	.vidioc_try_fmt_vid_cap = try_format,
	.vidioc_s_fmt_vid_cap = set_format,
	.vidioc_reqbufs = vb2_ioctl_reqbufs,
	.vidioc_querybuf = vb2_ioctl_querybuf,
	.vidioc_qbuf = vb2_ioctl_qbuf,
	.vidioc_dqbuf = vb2_ioctl_dqbuf,
	.vidioc_streamon = vb2_ioctl_streamon,
	.vidioc_streamoff = vb2_ioctl_streamoff,
};

static const struct v4l2_file_operations file_ops = {
	.owner = THIS_MODULE,
	.open = v4l2_fh_open,
	.release = vb2_fop_release,
	.poll = vb2_fop_poll,
	.mmap = vb2_fop_mmap,
	.unlocked_ioctl = video_ioctl2,
};

/* Like many real cameras, it refuses an exposure while it chooses its own. */
static int write_control(struct v4l2_ctrl *control)
{
	control_writes++;
	if (control->id == V4L2_CID_EXPOSURE_AUTO)
		exposure_mode = control->val;
	else if (control->id == V4L2_CID_GAIN)
		gain = control->val;
	else if (exposure_mode == V4L2_EXPOSURE_MANUAL)
		manual_exposure = control->val;
	else
		return -EACCES;
	return 0;
}

static int read_privacy(struct v4l2_ctrl *control)
{
	control->val = shutter == SWITCHED;
	return 0;
}

static int add_controls(struct v4l2_ctrl_handler *handler)
{
	static const struct v4l2_ctrl_ops ops = { .s_ctrl = write_control, .g_volatile_ctrl = read_privacy };
	struct v4l2_ctrl *mode, *time, *amplifier, *privacy;

	exposure_mode = V4L2_EXPOSURE_APERTURE_PRIORITY;
	manual_exposure = 156;
	gain = UNIT_GAIN;
	v4l2_ctrl_handler_init(handler, 4);
	mode = v4l2_ctrl_new_std_menu(handler, &ops, V4L2_CID_EXPOSURE_AUTO, 3, 0x5, exposure_mode);
	time = v4l2_ctrl_new_std(handler, &ops, V4L2_CID_EXPOSURE_ABSOLUTE, 1, 5000, 1, manual_exposure);
	amplifier = v4l2_ctrl_new_std(handler, &ops, V4L2_CID_GAIN, 1, 128, 1, gain);
	privacy = v4l2_ctrl_new_std(handler, &ops, V4L2_CID_PRIVACY, 0, 1, 1, 0);
	if (handler->error)
		return handler->error;
	/* So that a write of the same value is counted too. */
	mode->flags |= V4L2_CTRL_FLAG_EXECUTE_ON_WRITE;
	time->flags |= V4L2_CTRL_FLAG_EXECUTE_ON_WRITE;
	amplifier->flags |= V4L2_CTRL_FLAG_EXECUTE_ON_WRITE;
	privacy->flags |= V4L2_CTRL_FLAG_VOLATILE | V4L2_CTRL_FLAG_READ_ONLY;
	return 0;
}

/* Runs when it has been unplugged and the last descriptor is closed. */
static void release(struct v4l2_device *device)
{
	struct camera *cam = container_of(device, struct camera, device);

	v4l2_ctrl_handler_free(&cam->controls);
	kfree(cam);
}

static int plug(void)
{
	struct camera *cam = kzalloc(sizeof(*cam), GFP_KERNEL);

	if (!cam)
		return -ENOMEM;
	mutex_init(&cam->lock);
	spin_lock_init(&cam->buffers_lock);
	INIT_LIST_HEAD(&cam->buffers);
	INIT_DELAYED_WORK(&cam->work, next_frame);
	cam->format = format_near(640);
	cam->automatic_exposure = cam->hidden_percent = 100;
	cam->device.release = release;
	cam->device.ctrl_handler = &cam->controls;
	strscpy(cam->device.name, "camera", sizeof(cam->device.name));

	cam->queue.type = V4L2_BUF_TYPE_VIDEO_CAPTURE;
	cam->queue.io_modes = VB2_MMAP;
	cam->queue.drv_priv = cam;
	cam->queue.buf_struct_size = sizeof(struct buffer);
	cam->queue.ops = &queue_ops;
	cam->queue.mem_ops = &vb2_vmalloc_memops;
	cam->queue.timestamp_flags = V4L2_BUF_FLAG_TIMESTAMP_MONOTONIC;
	cam->queue.lock = &cam->lock;

	strscpy(cam->node.name, "Simulated camera", sizeof(cam->node.name));
	cam->node.v4l2_dev = &cam->device;
	cam->node.dev_parent = laptop;
	cam->node.fops = &file_ops;
	cam->node.ioctl_ops = &ioctl_ops;
	cam->node.release = video_device_release_empty;
	cam->node.queue = &cam->queue;
	cam->node.lock = &cam->lock;
	cam->node.device_caps = V4L2_CAP_VIDEO_CAPTURE | V4L2_CAP_STREAMING | (kind == RAW ? V4L2_CAP_IO_MC : 0);
	video_set_drvdata(&cam->node, cam);

	if (add_controls(&cam->controls) || v4l2_device_register(NULL, &cam->device) ||
	    vb2_queue_init(&cam->queue) || video_register_device(&cam->node, VFL_TYPE_VIDEO, -1))
		panic("camera: it failed to register");
	camera = cam;
	return 0;
}

static int set_plugged(const char *text, const struct kernel_param *unused)
{
	bool wanted;

	if (kstrtobool(text, &wanted))
		return -EINVAL;
	if (wanted == !!camera)
		return -EALREADY;
	if (wanted)
		return plug();
	vb2_video_unregister_device(&camera->node);
	v4l2_device_put(&camera->device);
	camera = NULL;
	return 0;
}
module_param_call(plugged, set_plugged, NULL, NULL, 0200);

static int note_sleep(struct notifier_block *block, unsigned long event, void *unused)
{
	sleeps_streaming += event == PM_SUSPEND_PREPARE && streaming;
	return NOTIFY_DONE;
}

static int __init camera_init(void)
{
	static struct notifier_block sleep = { .notifier_call = note_sleep };

	return register_pm_notifier(&sleep);
}
module_init(camera_init);

MODULE_DESCRIPTION("A simulated webcam for nitsd's system tests");
MODULE_LICENSE("GPL");
