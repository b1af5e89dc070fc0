import type { BundlePatch } from '../bundle-patch.js';

const page = (
  text: string,
  content: string,
): string => `var text = ${text}key[1].reduce(function(all, part) {
        var subkey = helpkey + "." + part;
        var depth = headings[subkey];
        var hhh = depth ? Array(depth + 1).join("#") + " " : "";
        return all + hhh + helpHtml(subkey, helpPaneReplacements) + "\\n\\n";
      }, "");
      return {
        title: _t.addOrUpdate(helpkey + ".title"),
        _title: _t(helpkey + ".title"),
        ${content}`;

const html = (text: string): string =>
  `g(${text}.trim()).replace(/<code>/g, "<kbd>").replace(/<\\/code>/g, "</kbd>")`;

/** iD renders every page of its help at start, although it shows one at a time. */
export default {
  feature: 'speed',
  find: page('', `content: ${html('text')}`),
  replace: page('() => ', `get content() { return ${html('text()')}; }`),
} satisfies BundlePatch;
