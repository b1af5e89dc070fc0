import type { DirectionTag, Subject } from '../device/device.js';
import { readingsInLanguages } from '../direction/languages.js';
import { possibleFix } from '../findings/fixes.js';
import { NOTHING, type Problem, type Rule } from '../findings/rule.js';

function report({ key, value, parsed, own }: DirectionTag, device: Subject): Problem[] {
  if (parsed.status !== 'unclear') return [];
  // A host stands on a way, and has direction values of its own, such as `clockwise`.
  const hasWay = device.shared || (device.onWay && key === 'direction');
  if (parsed.reason === 'relative' ? hasWay : parsed.reason === 'text' && !own) return [];
  if (device.faults.some((fault) => fault.key === key)) return [];
  const { compassWords } = device.lexicon.facts;
  const foreign =
    parsed.readings.length > 0 || parsed.reason === 'position'
      ? []
      : readingsInLanguages(value, Object.values(compassWords));
  const fixes = [...parsed.readings, ...foreign].map((each) => possibleFix({ [key]: each }));
  // Other text, such as `forward`, says something that only a bearing can replace.
  const saysNothing =
    ['minus-one', 'position'].includes(parsed.reason) || device.lexicon.isPlaceholder(value);
  if (saysNothing) fixes.push(possibleFix({ [key]: undefined }));
  if (foreign.length > 0) return [{ key, variant: 'language', fixes }];
  return [{ key, variant: parsed.reason === 'text' ? 'message' : parsed.reason, fixes }];
}

export const directionUnclear: Rule = {
  id: 'direction-unclear',
  severity: 'error',
  title: 'Unclear direction',
  explanation:
    'The direction is the way the lens faces: degrees (90), a compass point (NE), a clockwise range (338-23), 0-360 for all round, or several of these (90;270).',
  messages: {
    message: '{key}={value} cannot be read as a direction.',
    'full-turn': '{key}={value} may mean one bearing, or all round.',
    'too-large':
      '{key}={value} is more than a full turn. It may be a list that lost its separators.',
    comma: '{key}={value} may be a list, or a number with a decimal comma.',
    traffic: '{key}={value} says how the traffic moves, not which way the lens faces.',
    'minus-one': '{key}={value} may be a bearing, or mean that it is not known.',
    position: '{key}={value} looks like a latitude and a longitude.',
    language:
      '{key}={value} seems to be a compass point in another language. Maps read only English ones.',
    relative:
      '{key}={value} is relative to a way, so maps of devices cannot read it. They need a compass bearing.',
  },
  example: { 'surveillance:type': 'ALPR', direction: '360' },
  check: (device) =>
    device.directions.some(({ parsed }) => parsed.status === 'unclear')
      ? device.directions.flatMap((tag) => report(tag, device))
      : NOTHING,
};
