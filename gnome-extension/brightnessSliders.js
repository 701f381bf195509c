// This module imports nothing, so that it can be tested without a shell.

const ECHO_MS = 3000;

/** The first of a scale's monitors that has a backlight, as the shell itself chooses. */
function monitorOf(scale) {
    return scale.monitor.get_monitors().find(monitor => monitor.get_backlight() && monitor.is_active());
}

function stepsOf(scale) {
    const backlight = monitorOf(scale).get_backlight();
    return backlight.brightnessMax - backlight.brightnessMin;
}

/** The shell cuts a value down to a whole raw level. This is where that level lies. */
function fractionOf(scale) {
    return Math.floor(scale.value * stepsOf(scale) + 1e-6) / stepsOf(scale);
}

/**
 * Moves and watches the slider of each monitor in the shell's brightness manager. The shell then
 * steps its keys from our level, and applies its own dimming on top.
 */
export class BrightnessSliders {
    /** `host` has nowMs(), isKeyDown(), displaysChanged() and changed(connector, fraction, source). */
    constructor(manager, osd, host) {
        this._manager = manager;
        this._osd = osd;
        this._host = host;
        this._scales = [];
        this._moved = new Set();
        this._setAtMs = -Infinity;
        manager.connectObject(
            'changed', () => {
                this._watchScales();
                host.displaysChanged();
            },
            'user-update', () => {
                this._source = host.isKeyDown() ? 'key' : 'slider';
            },
            this);
        this._watchScales();
    }

    list() {
        return this._scales.map(scale => {
            const monitor = monitorOf(scale);
            const {brightnessMin, brightnessMax} = monitor.get_backlight();
            return [
                monitor.get_connector(), scale.name, monitor.is_builtin(), fractionOf(scale),
                brightnessMin, brightnessMax,
            ];
        });
    }

    set(connector, fraction) {
        const scale = this._scales.find(each => monitorOf(each).get_connector() === connector);
        if (!scale || !(fraction >= 0 && fraction <= 1))
            throw new Error(`cannot set ${connector} to ${fraction}`);
        this._report();
        const show = this._osd.show;
        this._osd.show = () => {};
        this._setting = true;
        try {
            // A quarter of a level more keeps the shell's rounding from losing a whole one.
            scale.value = Math.min(1, (Math.round(fraction * stepsOf(scale)) + 0.25) / stepsOf(scale));
        } finally {
            this._osd.show = show;
            this._setting = false;
            this._source = null;
            this._setAtMs = this._host.nowMs();
        }
    }

    destroy() {
        this._manager.disconnectObject(this);
        this._forgetScales();
    }

    _forgetScales() {
        this._scales.forEach(scale => scale.disconnectObject(this));
        this._moved.clear();
    }

    _watchScales() {
        this._forgetScales();
        this._scales = this._manager.scales;
        this._scales.forEach(scale => scale.connectObject('notify::value', () => this._noteMove(scale), this));
    }

    /** Whether the user did it is known only once the shell has finished, so the report waits. */
    _noteMove(scale) {
        if (this._setting)
            return;
        this._moved.add(scale);
        this._wasDimming = this._manager.dimming;
        Promise.resolve().then(() => this._report());
    }

    _report() {
        const source = this._source ?? 'other';
        const moved = [...this._moved];
        this._source = null;
        this._moved.clear();
        // Mutter can take a late udev event for one of our steps as another program's write, and
        // the shell ends its dimming at those.
        const isEcho = source === 'other' && this._host.nowMs() - this._setAtMs < ECHO_MS;
        if (moved.length > 0 && isEcho && this._wasDimming && !this._manager.dimming)
            this._manager.dimming = true;
        moved.forEach(scale => this._host.changed(monitorOf(scale).get_connector(), fractionOf(scale), source));
    }
}
