import Gio from 'gi://Gio';

import {ColorEffect} from './colorEffect.js';

const NAME = 'org.nitsd.ShellColor1';
const INTERFACE = `<node><interface name="${NAME}">
  <!-- Three rows: the weights of red, green and blue, then an offset. It lasts while the caller does. -->
  <method name="SetMatrix"><arg name="cells" type="ad" direction="in"/></method>
</interface></node>`;
const IDENTITY = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0];
const MIN_CONTRAST = 0.1;

/** Whether white and black still differ in some channel. */
function leavesPicture(cells) {
    const shown = value => Math.max(0, Math.min(1, value));
    return cells.length === IDENTITY.length && cells.every(Number.isFinite) && [0, 4, 8].some(row => {
        const [red, green, blue, offset] = cells.slice(row);
        return Math.abs(shown(red + green + blue + offset) - shown(offset)) >= MIN_CONTRAST;
    });
}

/** Shows the colour matrix of `nitsd desktop` on an actor. With no matrix it costs no drawing. */
export class ColorService {
    constructor(actor, compositor) {
        this._actor = actor;
        this._compositor = compositor;
        this._object = Gio.DBusExportedObject.wrapJSObject(INTERFACE, this);
        this._object.export(Gio.DBus.session, `/${NAME.replaceAll('.', '/')}`);
        this._name = Gio.DBus.session.own_name(NAME, Gio.BusNameOwnerFlags.NONE, null, null);
    }

    SetMatrixAsync([cells], invocation) {
        if (!leavesPicture(cells)) {
            invocation.return_dbus_error(
                'org.freedesktop.DBus.Error.InvalidArgs', 'give 12 numbers that leave the picture visible');
            return;
        }
        if (cells.every((cell, i) => cell === IDENTITY[i]))
            this._remove();
        else
            this._show(cells, invocation.get_sender());
        invocation.return_value(null);
    }

    destroy() {
        Gio.DBus.session.unown_name(this._name);
        this._object.unexport();
        this._remove();
    }

    _show(cells, caller) {
        if (caller !== this._caller) {
            this._remove();
            this._effect = new ColorEffect();
            this._actor.add_effect(this._effect);
            // A full-screen window would otherwise go straight to the display.
            this._compositor.disable_unredirect();
            this._caller = caller;
            this._watch = Gio.DBus.session.watch_name(caller, Gio.BusNameWatcherFlags.NONE, null, () => this._remove());
        }
        this._effect.setMatrix(cells);
    }

    _remove() {
        if (!this._effect)
            return;
        Gio.DBus.session.unwatch_name(this._watch);
        this._compositor.enable_unredirect();
        this._actor.remove_effect(this._effect);
        this._effect = null;
        this._caller = null;
    }
}
