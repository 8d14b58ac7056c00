/** A type that every compiler ships. */
export interface WellKnown {
  kind: 'message' | 'enum';
  fullName: string;
  /** What a file has to import for it. */
  file: string;
}

const FILES = {
  any: 'Any',
  api: 'Api Method Mixin',
  descriptor:
    'FileDescriptorSet FileDescriptorProto DescriptorProto FieldDescriptorProto OneofDescriptorProto ' +
    'EnumDescriptorProto EnumValueDescriptorProto ServiceDescriptorProto MethodDescriptorProto FileOptions ' +
    'MessageOptions FieldOptions OneofOptions EnumOptions EnumValueOptions ServiceOptions MethodOptions ' +
    'ExtensionRangeOptions UninterpretedOption SourceCodeInfo GeneratedCodeInfo FeatureSet',
  duration: 'Duration',
  empty: 'Empty',
  field_mask: 'FieldMask',
  source_context: 'SourceContext',
  struct: 'Struct Value ListValue NullValue',
  timestamp: 'Timestamp',
  type: 'Type Field Field.Kind Field.Cardinality Enum EnumValue Option Syntax',
  wrappers:
    'DoubleValue FloatValue Int64Value UInt64Value Int32Value UInt32Value BoolValue StringValue BytesValue',
};

export const WELL_KNOWN = new Map(
  Object.entries(FILES).flatMap(([stem, names]) =>
    names.split(' ').map((name): [string, WellKnown] => {
      const fullName = `google.protobuf.${name}`;
      const kind = /^(NullValue|Syntax)$|\./.test(name) ? 'enum' : 'message';
      return [fullName, { kind, fullName, file: `google/protobuf/${stem}.proto` }];
    }),
  ),
);

export const WELL_KNOWN_FILES = new Set([...WELL_KNOWN.values()].map(({ file }) => file));
