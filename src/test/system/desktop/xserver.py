"""Reads and loads an X server's gamma through Xlib, which the companion does not use."""

import ctypes
from ctypes import POINTER, c_int, c_ulong, c_ushort, c_void_p

from rig import Ramps

x11 = ctypes.CDLL("libX11.so.6")
randr = ctypes.CDLL("libXrandr.so.2")


class Resources(ctypes.Structure):
    _fields_ = [("times", c_ulong * 2), ("count", c_int), ("crtcs", POINTER(c_ulong)),
                ("output_count", c_int), ("outputs", POINTER(c_ulong))]


class Gamma(ctypes.Structure):
    _fields_ = [("size", c_int), ("channels", POINTER(c_ushort) * 3)]


x11.XOpenDisplay.restype = c_void_p
for function in (x11.XDefaultRootWindow, x11.XInternAtom, x11.XCreateSimpleWindow):
    function.restype = c_ulong
randr.XRRGetScreenResourcesCurrent.restype = POINTER(Resources)
randr.XRRGetCrtcGamma.restype = POINTER(Gamma)

WINDOW, INTEGER, STRING = c_ulong(33), c_ulong(19), c_ulong(31)


class XServer:
    def __init__(self, name: str) -> None:
        self.display = c_void_p(x11.XOpenDisplay(name.encode()))
        self.root = c_ulong(x11.XDefaultRootWindow(self.display))
        resources = randr.XRRGetScreenResourcesCurrent(self.display, self.root).contents
        self.crtc = c_ulong(resources.crtcs[0])
        self.output = c_ulong(resources.outputs[0])

    def close(self) -> None:
        if self.display:
            x11.XCloseDisplay(self.display)
            self.display = c_void_p()

    def atom(self, name: str) -> c_ulong:
        return c_ulong(x11.XInternAtom(self.display, name.encode(), 0))

    def ramps(self) -> Ramps:
        gamma = randr.XRRGetCrtcGamma(self.display, self.crtc).contents
        return [channel[:gamma.size] for channel in gamma.channels]

    def load(self, ramps: Ramps) -> None:
        gamma = randr.XRRGetCrtcGamma(self.display, self.crtc)
        for channel, ramp in zip(gamma.contents.channels, ramps):
            for i, value in enumerate(ramp):
                channel[i] = value
        randr.XRRSetCrtcGamma(self.display, self.crtc, gamma)
        x11.XSync(self.display, 0)

    def create_ctm(self, cells: list[float]) -> None:
        """Xvfb has no CTM of its own, so this one is only a property. No cell may be negative."""
        words = [word for cell in cells for word in reversed(divmod(round(cell * 2**32), 2**32))]
        randr.XRRChangeOutputProperty(
            self.display, self.output, self.atom("CTM"), INTEGER, 32, 0, (c_ulong * 18)(*words), 18)
        x11.XSync(self.display, 0)

    def ctm(self) -> list[float]:
        words = POINTER(c_ulong)()
        unused = [ctypes.byref(c_ulong()) for _ in range(4)]
        randr.XRRGetOutputProperty(
            self.display, self.output, self.atom("CTM"), c_ulong(0), c_ulong(18), 0, 0, c_ulong(0),
            *unused, ctypes.byref(words))
        return [(-1 if high & 2**31 else 1) * (high % 2**31 + low % 2**32 / 2**32)
                for low, high in zip(words[0:18:2], words[1:18:2])]

    def focus(self, wm_class: bytes, title: bytes) -> None:
        """Does a window manager's part too: the new window becomes the active one."""
        window = c_ulong(x11.XCreateSimpleWindow(
            self.display, self.root, 0, 0, 9, 9, 0, c_ulong(0), c_ulong(0)))
        for name, text in (("WM_CLASS", wm_class), ("WM_NAME", title)):
            x11.XChangeProperty(self.display, window, self.atom(name), STRING, 8, 0, text, len(text))
        active = self.atom("_NET_ACTIVE_WINDOW")
        x11.XChangeProperty(self.display, self.root, active, WINDOW, 32, 0, ctypes.byref(window), 1)
        x11.XSync(self.display, 0)
