// The members of an instance and of a class, with all that is inherited.

import { bodyOf, fullName, type ClassDefinition } from '../names/scopes.js';
import { typeOfConstant } from './annotations.js';
import { attributesOf, isEnumMember, type Attribute, type Side } from './attributes.js';
import { argumentsOf, derivesFrom, lineageOf, selfOf, variablesOf } from './classes.js';
import { substitutedMember, type Member } from './member.js';
import { unionOf, UNKNOWN, type InstanceType, type Substitution, type Type, type TypeVariable } from './types.js';

/** What Python calls for itself, or what every object has. Any other name with two underscores is an operator. */
const MACHINERY =
  /^__(init|new|del|class|class_getitem|init_subclass|subclasshook|slots|dict|weakref|doc|module|annotations|match_args|str|repr|hash|format|sizeof|dir|[gs]etattr|delattr|getattribute|reduce|reduce_ex|[gs]etstate|getnewargs|post_init|proto|replace|copy|deepcopy|release_buffer)__$/;

const isOffered = (name: string): boolean =>
  /^__.+__$/.test(name) ? !MACHINERY.test(name) : /^(?!_)|^_(asdict|replace|fields|make)$/.test(name);

/** A member as the class that has it declares it. */
export interface Inherited {
  readonly member: Member;
  /** That class, with its arguments in terms of the parameters of the class that inherits it. */
  readonly owner: InstanceType;
}

type Candidate = readonly [attribute: Attribute, owner: InstanceType];

const candidateLists = new WeakMap<ClassDefinition, Map<string, Candidate[]>>();

/** For each name, the classes that have it, in the order of search. */
export function candidatesOf(of: ClassDefinition): ReadonlyMap<string, readonly Candidate[]> {
  let found = candidateLists.get(of);
  if (found) return found;
  candidateLists.set(of, (found = new Map()));
  for (const owner of lineageOf(of).ancestors.filter((each) => fullName(each.of) !== 'builtins.object'))
    for (const [name, attribute] of attributesOf(owner.of))
      if (!found.get(name)?.push([attribute, owner])) found.set(name, [[attribute, owner]]);
  return found;
}

/**
 * The type of an enum's `value`, if all its members are written out, and its own code does not make another of them.
 */
function enumValue(of: ClassDefinition): Type {
  const makers = ['__new__', '_value_'].flatMap((name) => candidatesOf(of).get(name) ?? []);
  if (makers.some(([, owner]) => !owner.of.scope.module.source.isStandard)) return UNKNOWN;
  const types = variablesOf(of).flatMap((each) =>
    isEnumMember(each, of) ? typeOfConstant(each.node.value, bodyOf(of)) : [],
  );
  return types.length ? unionOf(types) : UNKNOWN;
}

function inheritedAs(name: string, of: ClassDefinition, side: Side): Inherited | undefined {
  const [all, candidates] = [candidatesOf(of), candidatesOf(of).get(name) ?? []];
  const [first] = candidates;
  if (!first) return undefined;
  // What only a checker sees may still be there: `__getattr__` can give it, or a base that could not be read.
  const isThere =
    candidates.some(([each]) => !each.isUnbound) ||
    name.startsWith('__') ||
    all.has('__getattr__') ||
    lineageOf(of).isOpen;
  const declared = candidates.find(([each]) => !each.isInferred);
  const isDeclared = declared?.[0][side]?.kind === 'value' && declared[0][side].type.kind !== 'unknown';
  // An assignment to `self` leaves what the class has.
  const [{ [side]: member }, owner] = isDeclared
    ? declared
    : (first[0].isInferred && candidates.find(([each]) => each[side])) || first;
  if (!member || !isThere || !isOffered(name)) return undefined;
  if (name === 'value' && member.kind === 'value' && member.type.kind === 'unknown' && derivesFrom(of, 'enum.Enum'))
    return { member: { ...member, type: enumValue(of) }, owner: selfOf(of) };
  return { member, owner };
}

export const inheritedBy = (of: ClassDefinition, side: Side): Inherited[] =>
  [...candidatesOf(of).keys()].map((name) => inheritedAs(name, of, side)).filter((each) => each !== undefined);

/** What the type variables and `Self` of an ancestor are in an instance. */
export const substitutionFor = (owner: InstanceType, self: InstanceType): Substitution =>
  new Map<TypeVariable | 'self', Type>([...argumentsOf(owner), ['self', self]]);

const asMemberOf = ({ member, owner }: Inherited, of: ClassDefinition): Member =>
  substitutedMember(member, substitutionFor(owner, selfOf(of)));

/** One member of a class's instances, in terms of its own parameters. */
export function instanceMember(of: ClassDefinition, name: string): Member | undefined {
  const found = inheritedAs(name, of, 'instance');
  return found && asMemberOf(found, of);
}

const lists = { instance: new WeakMap<ClassDefinition, Member[]>(), class: new WeakMap<ClassDefinition, Member[]>() };

/** All the members, in the same terms. */
export function classMembers(of: ClassDefinition, side: Side): readonly Member[] {
  const members = lists[side].get(of) ?? inheritedBy(of, side).map((each) => asMemberOf(each, of));
  lists[side].set(of, members);
  return members;
}
