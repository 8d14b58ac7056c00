import type { Rule } from '../../rule.ts';
import { duplicateName } from './duplicate-name.ts';
import { elision } from './elision.ts';
import { enumValues } from './enum.ts';
import { extension } from './extension.ts';
import { fieldNumber } from './field-number.ts';
import { label } from './label.ts';
import { map } from './map.ts';
import { option } from './option.ts';
import { repeatedDefinition } from './repeated-definition.ts';
import { reserved } from './reserved.ts';
import { syntaxErrors } from './syntax.ts';
import { unknownImport } from './unknown-import.ts';
import { unknownType } from './unknown-type.ts';

export const protoRules: Rule[] = [
  syntaxErrors,
  elision,
  unknownType,
  unknownImport,
  fieldNumber,
  duplicateName,
  repeatedDefinition,
  reserved,
  enumValues,
  label,
  map,
  option,
  extension,
];
