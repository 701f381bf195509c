import Clutter from 'gi://Clutter';
import Cogl from 'gi://Cogl';
import GObject from 'gi://GObject';
import Shell from 'gi://Shell';

const ROWS = ['red_row', 'green_row', 'blue_row'];
const DECLARATIONS = `uniform vec4 ${ROWS.join(', ')};`;
// The colour is premultiplied, so dropping its alpha puts it over black, which inverts as well.
const CODE = `
    vec4 pixel = vec4(cogl_color_out.rgb, 1.0);
    vec3 mixed = vec3(${ROWS.map(row => `dot(${row}, pixel)`).join(', ')});
    cogl_color_out = vec4(clamp(mixed, 0.0, 1.0), 1.0);`;

function rowOf(cells, index) {
    return cells.slice(4 * index, 4 * index + 4);
}

function throughShell() {
    return class NitsdColorEffect extends Shell.GLSLEffect {
        vfunc_build_pipeline() {
            this.add_glsl_snippet(Cogl.SnippetHook.FRAGMENT, DECLARATIONS, CODE, false);
        }

        setMatrix(cells) {
            ROWS.forEach((row, i) => this.set_uniform_float(this.get_uniform_location(row), 4, rowOf(cells, i)));
            this.queue_repaint();
        }
    };
}

function throughClutter() {
    return class NitsdColorEffect extends Clutter.ShaderEffect {
        vfunc_get_static_snippet() {
            return Cogl.Snippet.new(Cogl.SnippetHook.FRAGMENT, DECLARATIONS, CODE);
        }

        setMatrix(cells) {
            ROWS.forEach((row, i) => this.set_uniform_float(row, 4, rowOf(cells, i)));
            this.queue_repaint();
        }
    };
}

/** Passes all that an actor draws through a colour matrix. GNOME 51 has no Shell.GLSLEffect. */
export const ColorEffect = GObject.registerClass(Shell.GLSLEffect ? throughShell() : throughClutter());
