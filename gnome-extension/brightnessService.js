import Clutter from 'gi://Clutter';
import Gio from 'gi://Gio';
import GLib from 'gi://GLib';
import GObject from 'gi://GObject';

import {BrightnessSliders} from './brightnessSliders.js';

const NAME = 'org.nitsd.ShellBrightness1';
const INTERFACE = `<node><interface name="${NAME}">
  <!-- Connector, label, whether built in, fraction, lowest and highest raw level. -->
  <method name="ListDisplays"><arg name="displays" type="a(ssbdii)" direction="out"/></method>
  <method name="SetFraction">
    <arg name="connector" type="s" direction="in"/><arg name="fraction" type="d" direction="in"/>
  </method>
  <signal name="DisplaysChanged"/>
  <!-- The source is key, slider or other. -->
  <signal name="Changed">
    <arg name="connector" type="s"/><arg name="fraction" type="d"/><arg name="source" type="s"/>
  </signal>
</interface></node>`;

/** The shell's brightness sliders on the session bus, for `nitsd desktop`. */
export class BrightnessService {
    constructor(manager, osd) {
        this._object = Gio.DBusExportedObject.wrapJSObject(INTERFACE, this);
        // The first releases of GNOME 49 do not say which changes are the user's.
        if (GObject.signal_lookup('user-update', manager.constructor.$gtype)) {
            this._sliders = new BrightnessSliders(manager, osd, {
                nowMs: () => GLib.get_monotonic_time() / 1000,
                isKeyDown: () => Clutter.get_current_event()?.type() === Clutter.EventType.KEY_PRESS,
                displaysChanged: () => this._object.emit_signal('DisplaysChanged', null),
                changed: (...change) => this._object.emit_signal('Changed', new GLib.Variant('(sds)', change)),
            });
        }
        this._object.export(Gio.DBus.session, `/${NAME.replaceAll('.', '/')}`);
        this._name = Gio.DBus.session.own_name(NAME, Gio.BusNameOwnerFlags.NONE, null, null);
    }

    ListDisplays() {
        if (!this._sliders)
            throw new Error('this GNOME is too old to say what the user changed; update it');
        return this._sliders.list();
    }

    SetFraction(connector, fraction) {
        this._sliders?.set(connector, fraction);
    }

    destroy() {
        Gio.DBus.session.unown_name(this._name);
        this._object.unexport();
        this._sliders?.destroy();
    }
}
