import Clutter from 'gi://Clutter';
import Gio from 'gi://Gio';
import GLib from 'gi://GLib';
import Pango from 'gi://Pango';

import * as PopupMenu from 'resource:///org/gnome/shell/ui/popupMenu.js';
import {QuickMenuToggle, SystemIndicator} from 'resource:///org/gnome/shell/ui/quickSettings.js';

const NAME = 'org.nitsd.Brightness1';
const PATH = '/org/nitsd/Brightness1';
const ICON = 'display-brightness-symbolic';
const PROBLEM_ICON = 'dialog-warning-symbolic';
const PAUSE_SECONDS = 3600;

/**
 * The daemon's state and switches in Quick Settings. It listens to the daemon only while that menu
 * is open, so a change of light never wakes the shell.
 */
export class QuickSettingsEntry {
    constructor(quickSettings, sessionMode) {
        this._quickSettings = quickSettings;
        this._sessionMode = sessionMode;
        this._cancellable = new Gio.Cancellable();
        this._properties = null;
        this._wanted = true;
        this._scrolled = 0;

        // A longer title is cut short.
        this._toggle = new QuickMenuToggle({title: 'Auto Light', iconName: ICON, visible: false});
        this._toggle.connect('clicked', () => this._call('SetMode', 's', this._toggle.checked ? 'manual' : 'auto'));
        this._toggle.connect('scroll-event', (actor, event) => this._scroll(event));
        this._fillMenu(this._toggle.menu);

        this._indicator = new SystemIndicator();
        this._indicator.quickSettingsItems.push(this._toggle);
        quickSettings.addExternalIndicator(this._indicator);
        quickSettings.menu.connectObject('open-state-changed', (menu, open) => this._follow(open), this);
        sessionMode.connectObject('updated', () => this._show(), this);
        this._refresh();
    }

    destroy() {
        this._cancellable.cancel();
        this._follow(false);
        this._quickSettings.menu.disconnectObject(this);
        this._sessionMode.disconnectObject(this);
        this._toggle.menu.destroy();
        this._toggle.destroy();
        this._indicator.destroy();
    }

    _fillMenu(menu) {
        this._problem = new PopupMenu.PopupMenuItem('', {reactive: false});
        this._problem.label.clutter_text.set({line_wrap: true, ellipsize: Pango.EllipsizeMode.NONE});
        menu.addMenuItem(this._problem);
        this._pause = menu.addAction('Pause for an Hour', () => {
            if (this._properties?.PausedUntil)
                this._call('Resume');
            else
                this._call('Pause', 'u', PAUSE_SECONDS);
        });
        this._night = menu.addAction('Night Light', () => this._call('SetNightLight', 'b', !this._nightLight));
        this._forget = menu.addAction('Forget the Last Lesson', () => this._call('Forget'));
        menu.addMenuItem(new PopupMenu.PopupSeparatorMenuItem());
        this._hide = menu.addAction('Hide This Entry', () => this._request({command: 'tray', tray: false}));
    }

    _follow(open) {
        if (this._subscription)
            Gio.DBus.system.signal_unsubscribe(this._subscription);
        this._subscription = open && Gio.DBus.system.signal_subscribe(
            NAME, 'org.freedesktop.DBus.Properties', 'PropertiesChanged', PATH, NAME, Gio.DBusSignalFlags.NONE,
            (bus, sender, path, type, member, values) => {
                Object.assign(this._properties ?? {}, values.recursiveUnpack()[1]);
                this._show();
            });
        if (open)
            this._refresh();
    }

    /** Night light and the wish for this entry are the user's own, so they are not broadcast. */
    async _refresh() {
        const [properties, settings] = await Promise.all([
            this._send('org.freedesktop.DBus.Properties', 'GetAll', 's', NAME),
            this._send(NAME, 'Request', 's', JSON.stringify({command: 'night-status'})),
        ]);
        if (this._cancellable.is_cancelled())
            return;
        this._properties = properties;
        if (settings)
            ({on: this._nightLight, tray: this._wanted} = JSON.parse(settings));
        this._show();
    }

    _show() {
        const state = this._properties;
        const problems = state?.Problems ?? ['the daemon is not running'];
        const auto = state?.Mode === 'auto';
        const paused = state?.PausedUntil > 0;
        let subtitle = state ? state.Summary : 'Not running';
        if (state?.Percent >= 0 && state.Reason === 'automatic')
            subtitle = `${Math.round(state.Percent)} %`;
        this._toggle.set({
            visible: this._wanted && !this._sessionMode.isLocked,
            checked: auto,
            iconName: problems.length > 0 ? PROBLEM_ICON : ICON,
            subtitle,
        });
        const light = state?.AmbientLux >= 0 ? `, in ${Number(state.AmbientLux.toPrecision(2))} lux` : '';
        this._toggle.menu.setHeader(ICON, 'Automatic Brightness', state ? state.Summary + light : null);
        this._problem.visible = problems.length > 0;
        this._problem.label.text = `Problem: ${problems.join('; ')}\nFor the remedy, run: nitsd doctor`;
        this._pause.setOrnament(paused ? PopupMenu.Ornament.CHECK : PopupMenu.Ornament.NONE);
        this._night.setOrnament(this._nightLight ? PopupMenu.Ornament.CHECK : PopupMenu.Ornament.NONE);
        this._forget.setOrnament(PopupMenu.Ornament.NONE);
        this._hide.setOrnament(PopupMenu.Ornament.NONE);
        this._pause.setSensitive(auto);
        [this._night, this._forget, this._hide].forEach(item => item.setSensitive(state !== null));
    }

    /** A wheel's notch comes both as a smooth event of size 1 and as an emulated discrete one. */
    _scroll(event) {
        const direction = event.get_scroll_direction();
        if (direction === Clutter.ScrollDirection.SMOOTH)
            this._scrolled -= event.get_scroll_delta()[1];
        else if (!(event.get_flags() & Clutter.EventFlags.FLAG_POINTER_EMULATED))
            this._scrolled += {[Clutter.ScrollDirection.UP]: 1, [Clutter.ScrollDirection.DOWN]: -1}[direction] ?? 0;
        for (; Math.abs(this._scrolled) >= 1; this._scrolled -= Math.sign(this._scrolled))
            this._send(NAME, this._scrolled > 0 ? 'Up' : 'Down');
        return Clutter.EVENT_STOP;
    }

    _request(fields) {
        this._call('Request', 's', JSON.stringify(fields));
    }

    async _call(method, signature, value) {
        await this._send(NAME, method, signature, value);
        await this._refresh();
    }

    /** Resolves to the reply's value, or to null if the daemon is away or refuses. */
    _send(type, method, signature, value) {
        const values = signature ? new GLib.Variant(`(${signature})`, [value]) : null;
        return new Promise(resolve => {
            Gio.DBus.system.call(
                NAME, PATH, type, method, values, null, Gio.DBusCallFlags.NO_AUTO_START, -1, this._cancellable,
                (bus, result) => {
                    try {
                        resolve(bus.call_finish(result).recursiveUnpack()[0] ?? null);
                    } catch {
                        resolve(null);
                    }
                });
        });
    }
}
