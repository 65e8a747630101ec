import { expect, it } from 'vitest'

import { isSecret, secretsInText } from '@/workflow/secrets/detection'

// Keys are put together here so that secret scanners leave this file alone.
const RANDOM = 'a1B2c3D4e5F6'.repeat(3)
const HEX = '0123456789abcdef'.repeat(2)
const UUID = '2b51ec77-0000-4000-8000-000000000001'

it.each([
  ['api_key', 'x'],
  ['apiKey', 'short'],
  ['OpenAI API Key', 'short'],
  ['api_key#2', 'short'],
  ['hf_token', 'short'],
  ['client_secret', 'short'],
  ['password', 'correct horse'],
  ['token', RANDOM],
  ['gemini_key', ` ${RANDOM}\n`],
  ['key', UUID],
  ['options', { headers: [{ Authorization: 'short' }] }]
])('%s = %j is a secret by name', (name, value) => {
  expect(isSecret(name, value)).toBe(true)
})

it.each([
  ['', `sk-proj-${RANDOM}`],
  ['my key is ', `sk-ant-api03-${RANDOM}`],
  ['密钥', `hf_${RANDOM}`],
  ['', `ghp_${RANDOM}`],
  ['', `AIza${RANDOM.slice(1)}`],
  ['', `AKIA${'A1'.repeat(8)}`],
  ['', `comfyui-${HEX}${HEX}`],
  ['', `${UUID}:${HEX}`],
  ['', `eyJ${RANDOM}.eyJ${RANDOM}.${RANDOM}`],
  [
    '',
    [
      '-----BEGIN',
      `PRIVATE KEY-----\n${RANDOM}\n-----END`,
      'PRIVATE KEY-----'
    ].join(' ')
  ],
  ['Authorization: Bearer ', RANDOM],
  ['https://example.com/model?type=Model&token=', HEX],
  ['{"api_key": "', RANDOM]
])('finds the secret after %j by its form', (lead, secret) => {
  expect(secretsInText('text', `${lead}${secret} and more`)).toEqual([secret])
})

it('finds the password in an address', () => {
  expect(secretsInText('url', 'https://me:hunter2@example.com/')).toEqual([
    'hunter2'
  ])
})

it.each([
  ['api_key', ''],
  ['api_key', 'YOUR_API_KEY'],
  ['api_key', 'Enter your key here'],
  ['api_key', 'OPENAI_API_KEY'],
  ['api_key_file', 'keys.txt'],
  ['use_api_key', true],
  ['max_tokens', 4096],
  ['token_normalization', 'length+mean'],
  ['token', 'ohwx'],
  ['key', 'C# minor'],
  ['key', 'model.diffusion_model.input_blocks.0'],
  ['ckpt_name', 'sk-anime-style-v2-final-pruned.safetensors'],
  ['text', 'a secret garden, key: soft light, mask-a1B2c3D4e5F6a1B2c3D4e5F6'],
  ['image', `${HEX}${HEX}.png`],
  ['id', UUID],
  ['url', 'http://localhost:11434/users/@me']
])('%s = %j is none', (name, value) => {
  expect(isSecret(name, value)).toBe(false)
})

it.each(['sk-', 'eyJ-', 'key=', '://a:', '-'])(
  'gets through a megabyte of %j',
  (unit) => {
    expect(isSecret('text', unit.repeat(1e6 / unit.length))).toBe(false)
  }
)
