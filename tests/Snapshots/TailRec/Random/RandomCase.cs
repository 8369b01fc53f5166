namespace Functional.Snapshots.TailRec.RandomMethods;

/// <summary>Writes a class with one to three random <c>[TailRec]</c> methods that call each other, and a <c>Run(depth)</c> that tries them.</summary>
internal sealed class RandomCase
{
    private readonly Random _random;
    private readonly string _name;
    private readonly Kind _kind;
    private readonly bool _isInstance;
    private readonly bool _isGeneric;
    private readonly bool _isFused;
    private readonly List<List<Parameter>> _methods;
    private List<Parameter> _own = [];
    private bool _usesClosures;
    private int _variables;

    public RandomCase(int seed)
    {
        (_random, _name) = (new Random(seed), $"Case{seed}");
        _kind = Pick(Kind.Value, Kind.Value, Kind.Value, Kind.Flag, Kind.Text, Kind.List, Kind.Void, Kind.Async, Kind.Iterator);
        (_isInstance, _isGeneric) = (Chance(3), Chance(6));
        _methods = [.. Enumerable.Range(0, Pick(1, 1, 2, 3)).Select(_ => Parameters())];

        // An async method with [Fuse] cannot go on with another receiver.
        _isFused = Chance(3) && !(_isInstance && _kind == Kind.Async);
    }

    private enum Kind { Value, Flag, Text, List, Void, Async, Iterator }

    private string Returned => new[] { "long", "bool", "string", "ConsList<long>", "void", "async Task<long>", "IEnumerable<long>" }[(int)_kind];

    public string Source()
    {
        var methods = string.Join("\n", _methods.Select((_, index) => Method(index)).ToList());
        var arguments = string.Concat(_methods[0].Select(parameter => ", " + parameter.Type switch { "ref int" => "ref Cells[0]", "Span<int>" => "Cells", "int[]" => "Cells", _ => "3" }));
        var call = $"{(_isInstance ? "Peers[0]." : "")}M0{(_isGeneric ? "<char>" : "")}(depth{(_isGeneric ? ", 'x'" : "")}{arguments})";
        var result = _kind switch { Kind.Void => $"{call}; var result = 0", Kind.Async => $"var result = {call}.Result", Kind.Iterator or Kind.List => $"var result = {call}.Aggregate(0L, (a, b) => a * 31 + b)", _ => $"var result = {call}" };
        return $$"""
            sealed partial class {{_name}}(int id)
            {
                static int[] Cells = [];
                static {{_name}}[] Peers = [];
                static List<Func<int>> Later = [];
                static long Trace;
                int _state = id;

                static int Note(int x) { Trace = Trace * 31 + x; return x; }

                public static object Run(int depth)
                {
                    (Cells, Peers, Later, Trace) = ([1, 2, 3, 4], [new(0), new(1)], [], 0);
                    {{result}};
                    return (result, Later.Aggregate(0, (hash, f) => hash * 31 + f()), Trace, Cells, Peers[0]._state, Peers[1]._state);
                }

            {{methods}}
            }

            """;
    }

    private bool Chance(int oneIn) => _random.Next(oneIn) == 0;

    private T Pick<T>(params T[] choices) => choices[_random.Next(choices.Length)];

    private string OneOf(params Func<string>[] choices) => Pick(choices)();

    private string Fresh() => $"v{_variables++}";

    private List<Parameter> Parameters()
    {
        string[] types = _kind is Kind.Async or Kind.Iterator || Chance(2) ? ["int", "int", "long"] : ["int", "long", "ref int", "in int", "Span<int>"];
        List<Parameter> parameters = [.. Enumerable.Range(0, _random.Next(4)).Select(index => new Parameter(Pick(types), $"p{index}", ""))];
        parameters.AddRange(Chance(4) ? [new("int", "optional", " = 7")] : []);
        parameters.AddRange(Chance(6) && !_isGeneric ? [new("int[]", "rest", "")] : []);
        return parameters;
    }

    private string Method(int index)
    {
        (_own, _usesClosures) = (_methods[index], Chance(3));
        var parameters = string.Concat(_own.Select(parameter => $", {(parameter.Type == "int[]" ? "params " : "")}{parameter.Type} {parameter.Name}{parameter.Default}"));
        var header = $"    [TailRec{(_isFused ? ", Fuse" : "")}] {(_isInstance ? "" : "static ")}{Returned} M{index}{(_isGeneric ? "<T>(int n, T tag" : "(int n")}{parameters})";

        // Each method can reach the next, so all of them are recursive.
        var next = Call((index + 1) % _methods.Count);
        return _kind is not (Kind.Void or Kind.Iterator) && Chance(3)
            ? $"{header} => n <= 0 ? {Result()} : {Condition()} ? {Tail(3)} : {Awaited(next)};"
            : $"{header}\n    {{ if (n <= 0) {Stop()} {Effect()} {Statement(3)} {Effect()} {Leave(next, isLast: Chance(2))} }}";
    }

    private string Stop() => _kind switch { Kind.Void => "return;", Kind.Iterator => "yield break;", _ => $"return {Result()};" };

    private string Awaited(string call) => _kind == Kind.Async ? $"await {call}{Pick("", ".ConfigureAwait(false)")}" : call;

    private string Leave(string call, bool isLast) => _kind switch
    {
        Kind.Void => isLast ? $"{call};" : $"{{ {call}; return; }}",
        Kind.Iterator when Fresh() is var item => $"{{ foreach (var {item} in {call}) yield return {item}; {(isLast ? "" : "yield break;")} }}",
        _ => $"return {Awaited(call)};",
    };

    private string Exit() => _kind is Kind.Void or Kind.Iterator ? Leave(AnyCall(), isLast: false) : $"return {Tail(2)};";

    private string Statement(int depth) => depth == 0 ? $"if ({Condition()}) {Exit()}" : OneOf(
        () => $"if ({Condition()}) {Exit()} else {{ {Effect()} }}",
        () => $"{{ {Effect()} {Statement(depth - 1)} {Statement(depth - 1)} }}",
        () => $"switch ({Number()} & 3) {{ case 0: {Exit()} case 1 when {Condition()}: {Effect()} break; default: {Statement(depth - 1)} break; }}",
        () => Fresh() is var i ? $"for (int {i} = 0; {i} < 2; {i}++) {{ if ({Condition()}) continue; {Statement(depth - 1)} }}" : "",
        () => Fresh() is var cell ? $"foreach (var {cell} in Cells) {{ Note({cell}); {Statement(depth - 1)} }}" : "",
        () => $"try {{ {(_kind == Kind.Iterator ? "" : Effect())} }} finally {{ Note(n); }}",
        () => $"unchecked {{ {Statement(depth - 1)} }}",
        () => _isFused && Fresh() is var item ? $"foreach (var {item} in Cells.Where({Lambda(" > 2")})) {{ {Effect()} if (n < 3 && Note({item}) % 3 == 0) {Stop()} }}" : "");

    private string Effect() => OneOf(
        () => $"Note({Number()});",
        () => $"{Variable()} ^= {Number()};",
        () => _usesClosures ? $"Later.Add(() => n + {Pick([.. _own.Where(parameter => parameter.Type == "int").Select(parameter => parameter.Name + "++"), "1"])});" : "",
        () => _kind == Kind.Iterator ? $"yield return {Number()};" : "",
        () => _kind != Kind.Async && Chance(4) && Fresh() is var buffer ? $"{{ Span<int> {buffer} = stackalloc int[2]; Note({buffer}[1] += n); }}" : "");

    private string Tail(int depth) => depth == 0 ? Awaited(AnyCall()) : OneOf(
        () => Awaited(AnyCall()),
        () => $"({Condition()} ? {Tail(depth - 1)} : {Tail(depth - 1)})",
        () => $"(n < 3 && {Condition()} ? {Result()} : {Tail(depth - 1)})",
        () => Fresh() is var v ? $"(({Number()} & 3) switch {{ 0 => {Tail(depth - 1)}, var {v} when Note({v}) == 1 && n < 3 => {Result()}, _ => {Tail(depth - 1)} }})" : "",
        () => $"unchecked({Tail(depth - 1)})",
        () => _kind switch
        {
            Kind.Flag => Chance(2) ? $"((n > 2 || {Condition()}) && {Tail(depth - 1)})" : $"(n < 3 && {Condition()} || {Tail(depth - 1)})",
            Kind.Text => $"((n < 3 && {Condition()} ? \"some\" : null) ?? {Tail(depth - 1)}!)",
            Kind.List => $"Cons<long>({Number()}, {Tail(depth - 1)})",
            _ => $"((n < 3 && {Condition()} ? {Number()} : (int?)null) ?? {Tail(depth - 1)})",
        });

    private string Result() => _kind switch { Kind.Flag => Condition(), Kind.Text => $"\"r\" + ({Number()})", Kind.List => $"(ConsList<long>)[{Number()}]", _ => Number() };

    private string Condition() => OneOf(() => $"({Number()} & 1) == 0", () => $"n % 3 == {_random.Next(3)}", () => Fresh() is var v ? $"((object){Number()} is int {v} && {v} % 5 > 1)" : "");

    private string Variable() =>
        Pick([.. _own.Where(parameter => parameter.Type is "int" or "ref int").Select(parameter => parameter.Name), "Cells[n & 3]", _isInstance ? "_state" : "Cells[1]"]);

    private string Number(int depth = 2) => depth == 0 ? Pick(["n", Variable(), .. _own.Select(Read)]) : OneOf(
        () => Number(0),
        () => $"Note({Number(depth - 1)})",
        () => $"({Number(depth - 1)} {Pick("+", "-", "^", "*")} {Number(depth - 1)})",
        () => $"({Variable()}++)",
        () => !_isFused ? Number(0)
            : Chance(2) ? $"Cells.Take({Number(depth - 1)} & 3).Sum({Lambda(" % 8")})"
            : $"Some({Number(depth - 1)}).Map({Lambda("")}).Match({Lambda("")}, () => n)");

    private string Lambda(string ending)
    {
        var (item, captured) = (Fresh(), Pick([.. _own.Where(parameter => parameter.Type == "int").Select(parameter => parameter.Name), _isInstance ? "_state" : "Cells[1]"]));
        return $"{item} => ({item} + {Pick("n", captured, $"Note({captured}++)")}){ending}";
    }

    private static string Read(Parameter parameter) => parameter.Type switch
    {
        "long" => $"(int){parameter.Name}",
        "Span<int>" => $"{parameter.Name}[0]",
        "int[]" => $"{parameter.Name}.Sum(x => x & 7)",
        _ => parameter.Name,
    };

    private string AnyCall() => Call(_random.Next(_methods.Count));

    private string Call(int index)
    {
        var callee = _methods[index];
        List<(string Name, string Value)> arguments =
        [
            ("n", "n - 1"),
            .. _isGeneric ? new[] { ("tag", "tag") } : [],
            .. callee.Where(parameter => parameter.Type != "int[]" && (parameter.Default.Length == 0 || Chance(2))).Select(parameter => (parameter.Name, Argument(parameter))),
        ];
        var hasRest = callee is [.., { Type: "int[]" }] && arguments.Count == callee.Count;
        var written = Chance(3)
            ? arguments.OrderBy(_ => _random.Next()).Select(argument => $"{argument.Name}: {argument.Value}")
            : arguments.Select(argument => argument.Value).Concat(hasRest ? Pick<string[]>([], ["Cells"], [Number(), Number()]) : []);
        return $"{(_isInstance ? Pick("", "", "this.", "Peers[Note(n) & 1].") : "")}M{index}({string.Join(", ", written)})";
    }

    private string Argument(Parameter parameter)
    {
        string[] alike = [.. _own.Where(own => own.Type == parameter.Type).Select(own => own.Name)];
        return parameter.Type switch
        {
            "ref int" => "ref " + Pick([.. alike, $"Cells[{Number()} & 3]"]),
            "in int" => Pick([.. alike, "Cells[2]", $"{Number()} + 1"]),
            "Span<int>" => Pick([.. alike, "Cells", $"Cells.AsSpan({Number()} & 3)"]),
            _ => Chance(2) ? Number() : Pick([.. alike, "5"]),
        };
    }

    private sealed record Parameter(string Type, string Name, string Default);
}
