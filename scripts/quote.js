/**
 * Makes one argument of `word` on a command line of cmd.exe. Node only joins the arguments with spaces when it starts a
 * shell, and Windows needs one to run npm's `.cmd` shims. A `%NAME%` of a variable that is set is expanded all the same.
 */
export function quoteForCmd(word) {
  // A shim that is called by a quoted name cannot find its own folder, so plain words stay as they are.
  if (/^[\w@+./:\\-]+$/.test(word)) return word;
  // The C runtime halves the backslashes before a quote. A doubled quote keeps cmd.exe inside the quoted text.
  return `"${word.replace(/(\\+)(?="|$)/g, "$1$1").replaceAll('"', '""')}"`;
}
