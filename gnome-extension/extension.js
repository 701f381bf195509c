import {Extension} from 'resource:///org/gnome/shell/extensions/extension.js';
import * as Main from 'resource:///org/gnome/shell/ui/main.js';

import {BrightnessService} from './brightnessService.js';
import {QuickSettingsEntry} from './quickSettingsEntry.js';
import {ColorService} from './colorService.js';

/** Each part is a module of its own, with a constructor and destroy(). */
export default class NitsdExtension extends Extension {
    enable() {
        this._parts = [new QuickSettingsEntry(Main.panel.statusArea.quickSettings, Main.sessionMode)];
        this._parts.push(new ColorService(Main.uiGroup, global.compositor));
        // Before GNOME 49 the shell has no brightness manager, and follows the backlight.
        if (Main.brightnessManager)
            this._parts.push(new BrightnessService(Main.brightnessManager, Main.osdWindowManager));
    }

    // The extension also runs on the lock screen, where the light changes as well.
    disable() {
        this._parts.splice(0).forEach(part => part.destroy());
    }
}
