import { anyOf } from '../util/patterns.ts';

const TEMPLATE_EXTENSION =
  /\.(?:cshtml|vbhtml|razor|as[cp]x|php|phtml|twig|liquid|njk|jinja2?|j2|erb|ejs|hbs|mustache|jsp|ftl|vm|tpl|gohtml|vue|svelte|astro|[jt]sx)$/i;
const RAZOR_DIRECTIVE = /^[ \t]{0,20}@(?:(?:model|page|using|inherits|inject|section) \S|\{)/;
const BLADE_DIRECTIVE = /^[ \t]{0,20}@(?:(?:extends|section|push|include|yield|if|foreach|isset) ?\(|php\b)/;
const RAZOR_CODE =
  /(?<![\w./@])@(?:(?:Model|ViewBag|Html|Url|Umbraco|DateTime)\.\w|ViewData\[|Render\w{1,9}\(|(?:if|foreach) ?\()/;
const THYMELEAF = /\sxmlns:th=|<\w[^<>]{0,500}\s(?:data-th-|th:)[a-z]+=/;
const COLDFUSION = /<cfoutput\b/;
/** In these engines a plain @ or # is code. Others show in the very text that they fill. */
const TEMPLATE_MARK = anyOf([RAZOR_DIRECTIVE, RAZOR_CODE, BLADE_DIRECTIVE, THYMELEAF, COLDFUSION], 'm');

/** Whether the file is a template's source, in which any text may be code. */
export const isTemplateFile = (text: string, name: string): boolean =>
  TEMPLATE_EXTENSION.test(name) || TEMPLATE_MARK.test(text);

/** Whether the file is a piece of a page, whose title and heading levels depend on the page that includes it. */
export const isFragment = (text: string): boolean =>
  !/<(?:!doctype|html|head|body|title|h1)[\s>]/i.test(text);

export const isXmlFile = (text: string): boolean => /^\s*<\?xml/.test(text);

/** The parser drops PHP as a comment, which leaves holes in the page's words. */
export const hasPhp = (text: string): boolean => /<\?(?:php|=)/.test(text);
