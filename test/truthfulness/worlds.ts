/** Puts a program into hosts that do, by the throw of dice, all that a host may do. */
import type { Program } from './programs';

export const WORLDS = 10;

const HOST = `
@groovy.transform.Field long dice
@groovy.transform.Field List held
@groovy.transform.Field List closures
@groovy.transform.Field Set seen
@groovy.transform.Field boolean busy
class Delegate { def G = 70 }
int roll(int sides) { dice = (dice * 1103515245L + 12345L) % 2147483648L; (int) ((dice >> 12) % sides) }
void hold(x) {
  if (x instanceof Closure) closures << x
  else if (x instanceof Map) { held << x; x.values().each { hold(it) } }
  else if (x instanceof Box) { held << x; hold(x.items) }
  else if (x instanceof Collection) { if (x instanceof List) held << x; x.each { hold(it) } }
}
void act() {
  if (busy) return
  busy = true
  try {
    roll(3).times {
      int what = roll(4)
      if (what == 0) G = 71
      else if (what == 1 && held) {
        def x = held[roll(held.size())]
        hold(x)
        x = held[roll(held.size())]
        if (x instanceof Box) x.bump() else if (x instanceof Map) x.n = 72 else if (roll(2) || x.any { it instanceof List }) x.clear() else x << 73
      } else if (what == 2 && roll(3) == 0) FIELD = [74]
      else if (closures) {
        def closure = closures[roll(closures.size())]
        if (roll(4) == 0) { closure.delegate = new Delegate(); closure.resolveStrategy = Closure.DELEGATE_FIRST }
        try { hold(closure()) } catch (e) { if (roll(2)) throw e }
      }
    }
  } finally { busy = false }
}
def give(x) { hold(x); act() }
def later(closure) { hold(closure); act() }
def flag() { act(); roll(2) == 0 }
def risky() { act(); if (roll(2)) throw (roll(2) ? new IllegalStateException('host') : new IOException('host')) }
def note(id, step) {
  boolean isFirst = seen.add(id)
  try {
    def value = step()
    if (isFirst) println "$id \${value.inspect()}"
    return value
  } catch (e) {
    if (isFirst) println "$id throws \${e.class.name}"
    throw e
  }
}
for (seed in 1..${WORLDS}) {
  dice = seed * 7919L; held = []; closures = []; seen = [] as Set; busy = false; FIELD = [6]
  A = roll(2) == 0; B = roll(2) == 0; N = roll(4); L = [[], [1], [3, 0, 2]][roll(3)]; S = ['k', 'n2', 'z'][roll(3)]
  try { body() } catch (e) { }
  2.times { try { act() } catch (e) { } }
}`;

/** Its output has a line for the first run of each step in each world: the step's number, then its value. */
export function inWorlds({ declarations, body }: Program): string {
  let id = 0;
  const noted = body.replace(/«([^»]*)»/g, (_, step: string) => `note(${id++}, { -> ${step} })`);
  return `${declarations}\ndef body() {\n${noted}\n}\n${HOST}`;
}
