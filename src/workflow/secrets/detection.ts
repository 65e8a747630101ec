/** Tells keys, tokens and passwords from other values, by name and by form. */

/** Shown in place of a text that holds a secret. */
export const MASK = '•••'

/** Names under which any text is a secret. */
const SECRET_NAME =
  /(^|_)((api|access|private|licen[cs]e|secret|auth|subscription)_?keys?|(api|access|auth|refresh|session|bot|hf|huggingface|civitai)_?token|secret|pass(word|wd|phrase)|credentials?|authorization|bearer)(_|$)/

/** Names such as `api_key_env`, whose value says where a secret is and is not one. */
const POINTER_NAME = /_(name|env|var|variable|file|path|type|mode|source|url)$/

/** Names that ordinary values have too: a musical key, a tokenizer's token. */
const DOUBTFUL_NAME = /(key|token|(^|_)(auth|cookie|pwd|pat))(_\d+)?$/

/** What templates put where the key will go, and names of variables. */
const PLACEHOLDER =
  /^\s*($|(your|enter|insert|paste|put)[ _-]|(none|null|true|false|default)$|<[^>]*>$|\$\{\w+\}$)/i
const VARIABLE_NAME = /^\$?[A-Z]+(_[A-Z]+)+$/

/**
 * Keys of known services, by their prefixes. The bounds keep the search linear
 * on any text.
 */
const KEY_FORM = new RegExp(
  `(?<![A-Za-z0-9])(?:${[
    String.raw`(?:sk|xai|pplx|nvapi|glpat|xox[abprs])-(?=[\w-]{0,200}?[A-Za-z0-9]{16})[\w-]{20,}`,
    String.raw`(?:hf|r8|gsk|gh[pousr]|sk|[sr]k_live)_[A-Za-z0-9]{24,}`,
    String.raw`github_pat_\w{30,}`,
    String.raw`(?:comfyui-|key_)[0-9a-f]{40,}`,
    String.raw`AIza[\w-]{35}`,
    String.raw`(?:AKIA|ASIA)[0-9A-Z]{16}\b`,
    String.raw`[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}:[0-9a-f]{32}\b`,
    String.raw`(?<![_-])eyJ[\w-]{8,}\.eyJ[\w-]{8,}\.[\w-]*`,
    String.raw`-----BEGIN [A-Z ]{0,20}PRIVATE KEY-----[^]*?(?:-----END [A-Z ]{0,20}PRIVATE KEY-----|$)`
  ].join('|')})`,
  'g'
)

/** `Bearer …`, `?token=…` and `"api_key": "…"` inside a longer text. */
const LABELLED =
  /(?:(?:Bearer|Basic) |(?:[kK]ey|KEY|[tT]oken|TOKEN|[sS]ecret|SECRET|[pP]assword|PASSWORD)\\?["']? ?[:=] ?\\?["']?)([\w.~+/=-]{16,})/g

/** The password in an address, and the token of a chat webhook. */
const IN_ADDRESS =
  /:\/\/[^\s:/@]{1,100}:([^\s/@]{1,200})@|\/(?:api\/webhooks\/\d+|services\/T\w+\/B\w+)\/([\w-]{20,})/g

const FILE_NAME = /\.[a-z][a-z0-9]{1,10}$/

function toSnakeCase(name: string): string {
  return name
    .replace(/([a-z])([A-Z])/g, '$1_$2')
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, '_')
}

export function isSecretName(name: string): boolean {
  const words = toSnakeCase(name)
  return SECRET_NAME.test(words) && !POINTER_NAME.test(words)
}

/** Whether the text is one long run of letters and digits, as a generated key is. */
function looksGenerated(text: string): boolean {
  return (
    /^[\w.~+/=:-]{16,}$/.test(text) &&
    /[A-Za-z0-9]{12}/.test(text) &&
    /\d/.test(text) &&
    /[a-z]/i.test(text) &&
    !FILE_NAME.test(text)
  )
}

function isSecretByName(name: string, text: string): boolean {
  if (!/key|token|secret|pass|cred|auth|bearer|cookie|pwd|pat/i.test(name)) {
    return false
  }
  if (isSecretName(name)) {
    return !PLACEHOLDER.test(text) && !VARIABLE_NAME.test(text)
  }
  const bare = text.trim()
  return (
    DOUBTFUL_NAME.test(toSnakeCase(name)) &&
    (looksGenerated(bare) ||
      /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(bare))
  )
}

/** The secrets in a text that is stored under `name`. */
export function secretsInText(name: string, text: string): string[] {
  if (isSecretByName(name, text)) return [text]
  if (text.length < 16) return []
  const secrets: string[] = text.match(KEY_FORM) ?? []
  for (const [, value = ''] of text.matchAll(LABELLED)) {
    if (looksGenerated(value)) secrets.push(value)
  }
  for (const [, password, token] of text.matchAll(IN_ADDRESS)) {
    secrets.push(password ?? token ?? '')
  }
  return secrets
}

/** Adds the secrets at any depth to `found`. A list's items count as having its name. */
export function collectSecrets(
  name: string,
  value: unknown,
  found: Set<string>
): Set<string> {
  if (typeof value === 'string') {
    for (const secret of secretsInText(name, value)) found.add(secret)
  } else if (Array.isArray(value)) {
    for (const item of value) collectSecrets(name, item, found)
  } else if (typeof value === 'object' && value !== null) {
    for (const [key, item] of Object.entries(value)) {
      collectSecrets(key, item, found)
    }
  }
  return found
}

/** Whether a widget's value is a secret or holds one. */
export function isSecret(widgetName: string, value: unknown): boolean {
  return collectSecrets(widgetName, value, new Set()).size > 0
}
