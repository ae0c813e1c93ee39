/** The real overloads that stay unknown on purpose. Each pattern is matched against `Receiver.name(Type, Type)`. */
export const BY_DESIGN: { why: string; pattern: RegExp }[] = [
  { why: 'Starts a process', pattern: /\.execute\(/ },
  { why: 'Acts on the JVM or its threads', pattern: /^Object\.(addShutdownHook|notify|notifyAll|wait|sleep)\(/ },
  { why: 'Writes to a stream that the host supplies', pattern: /\.(print|println)\(PrintWriter\)/ },
  { why: 'Reads a system property', pattern: /^(Integer\.getInteger|Long\.getLong)\(/ },
  { why: 'Depends on chance', pattern: /^(List|Object\[\])\.shuffled?\(\)/ },
  { why: 'Runs closures on several threads, in any order', pattern: /\.parallelStream\(/ },
  { why: 'Holds an identity hash', pattern: /^Object\.dump\(/ },
];
