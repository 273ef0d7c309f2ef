import { ByteStringError } from '@bytestring/bytes-core';

/**
 * What a variable's values look like.
 *
 * - `number`, `token`, `address`, `name` and `url` have no spaces. `steps.ts` lists their characters.
 * - `list` is words joined by `, ` or ` : `.
 * - `time` has a fixed number of spaces.
 * - `user` and `prose` often have spaces.
 * - `unknown` could have spaces.
 */
export type ValueKind =
  'number' | 'token' | 'address' | 'name' | 'url' | 'list' | 'time' | 'user' | 'prose' | 'unknown';

/** A variable of nginx, or a directive of Apache. */
export interface Variable {
  /** The variable as it is written in the pattern. */
  readonly written: string;
  /** The name of its column. For Apache, this is usually the name of the same variable in nginx. */
  readonly name: string;
  readonly kind: ValueKind;
  /** How many spaces a `time` has. */
  readonly spaces?: number;
  /** The characters that its values can contain, if these are known more precisely than from `kind`. */
  readonly alphabet?: RegExp;
}

/** A pattern as its variables, and the literal text before, between and after them. */
export type Tokens = readonly (string | Variable)[];

/** The `escape` of nginx's directive. Apache has the default, and a bare pattern of variables does not say. */
export type Escaping = 'default' | 'json' | 'none' | 'unstated';

const KINDS: Readonly<Partial<Record<ValueKind, RegExp>>> = {
  number:
    /^(status|original_status|(body_)?bytes_(sent|transferred)|request_(length|time(_[mu]s)?)|(remote|server|peer|proxy_protocol)_port|msec|pid|tid|connection(_requests|_time)?|content_length|gzip_ratio|first_byte_time_us)$/,
  token: /^(scheme|request_method|request_id|pipe)$/,
  address: /^((remote|server|peer|realip_remote|proxy_protocol)_addr|remote_host)$/,
  name: /^(host|hostname|http_host|server_(name|protocol)|remote_ident|https|is_args|upstream_cache_status|ssl_(protocol|cipher))$/,
  url: /^request_uri$/,
  list: /^(upstream_(addr|status|bytes_(received|sent)|response_length|(connect|header|queue|response)_time)|(http|proxy_add)_x_forwarded_for)$/,
  time: /^time_(local|iso8601)$/,
  user: /^remote_user$/,
  prose:
    /^(request|request_body|http_(user_agent|cookie|authorization|accept(_\w+)?)|ssl_client_[si]_dn)$/,
};

/** Returns a variable whose kind is looked up from its name. */
export function variableOf(written: string, name: string): Variable {
  const [kind = 'unknown'] = Object.entries(KINDS).find(([, names]) => names.test(name)) ?? [];
  return { written, name, kind: kind as ValueKind, spaces: Number(name === 'time_local') };
}

export function badPattern(reason: string): ByteStringError {
  return new ByteStringError('INVALID_ARGUMENT', `The log format cannot be used: ${reason}`);
}
