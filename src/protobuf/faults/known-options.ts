/** "bool", "string", or the words allowed. */
export type OptionType = 'bool' | 'string' | string[];

function typed(type: OptionType, names: string): [string, OptionType][] {
  return names.split(' ').map((name) => [name, type]);
}

const DEPRECATED = typed('bool', 'deprecated');

/** The options that descriptor.proto declares, by what they are set on. */
export const KNOWN_OPTIONS = {
  file: new Map([
    ...typed(
      'string',
      'java_package java_outer_classname go_package objc_class_prefix csharp_namespace swift_prefix ' +
        'php_class_prefix php_namespace php_metadata_namespace ruby_package',
    ),
    ...typed(
      'bool',
      'deprecated java_multiple_files java_generate_equals_and_hash java_string_check_utf8 cc_enable_arenas ' +
        'cc_generic_services java_generic_services py_generic_services',
    ),
    ...typed(['SPEED', 'CODE_SIZE', 'LITE_RUNTIME'], 'optimize_for'),
  ]),
  message: new Map(
    typed(
      'bool',
      'deprecated message_set_wire_format no_standard_descriptor_accessor deprecated_legacy_json_field_conflicts',
    ),
  ),
  field: new Map([
    ...typed('bool', 'deprecated packed lazy unverified_lazy weak debug_redact'),
    ...typed('string', 'json_name'),
    ...typed(['STRING', 'CORD', 'STRING_PIECE'], 'ctype'),
    ...typed(['JS_NORMAL', 'JS_STRING', 'JS_NUMBER'], 'jstype'),
    ...typed(['RETENTION_UNKNOWN', 'RETENTION_RUNTIME', 'RETENTION_SOURCE'], 'retention'),
  ]),
  oneof: new Map<string, OptionType>(),
  enum: new Map(typed('bool', 'deprecated allow_alias deprecated_legacy_json_field_conflicts')),
  value: new Map(typed('bool', 'deprecated debug_redact')),
  service: new Map(DEPRECATED),
  method: new Map([
    ...DEPRECATED,
    ...typed(['IDEMPOTENCY_UNKNOWN', 'NO_SIDE_EFFECTS', 'IDEMPOTENT'], 'idempotency_level'),
  ]),
};
