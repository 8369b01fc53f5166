module Functional.Perf.FSharp.Recursion

let rec sum (n: int) (total: int64) = if n = 0 then total else sum (n - 1) (total + int64 n)

let rec collatz (n: int64) steps =
    if n = 1L then steps
    elif n % 2L = 0L then collatz (n / 2L) (steps + 1)
    else collatz (3L * n + 1L) (steps + 1)

let rec betweenWords (text: string) at longest =
    if at = text.Length then longest
    elif text[at] = ' ' then betweenWords text (at + 1) longest
    else inWord text (at + 1) 1 longest

and inWord (text: string) at (length: int) longest =
    if at = text.Length || text[at] = ' ' then
        betweenWords text at (System.Math.Max(length, longest))
    else
        inWord text (at + 1) (length + 1) longest
