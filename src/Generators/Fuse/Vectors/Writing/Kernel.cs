using Functional.Generators.Fuse.Loops;
using Functional.Generators.Text;
using static Functional.Generators.Fuse.Vectors.NotVectorException;
using static Functional.Generators.Fuse.Vectors.VectorNames;

namespace Functional.Generators.Fuse.Vectors;

/// <summary>
/// The static function that holds a vector loop, and its call. It is given a <c>count</c> of items, and returns how many
/// it did, <c>i</c>, with the sink's new state. Being apart keeps its cost away from inputs that are too short for it.
/// </summary>
internal sealed class Kernel
{
    // Below this many items more than a step, the call costs more than it saves.
    private const int Overhead = 16;

    // An inner sequence that is longer does as well with a vector loop of its own.
    private const int LongestInner = 64;

    private readonly HashSet<string> _names = ["count", "i", "last", "step", "lane", "passed", "blockStart", "blockLast", "passedBefore", "item"];
    private readonly List<(string Declaration, string Argument)> _parameters = [];
    private readonly List<(string Type, string Name, string Variable)> _state = [];
    private readonly List<(string Limit, string Update)> _counters = [];
    private readonly Dictionary<string, Term> _uniforms = [];
    private string? _innerLength;

    /// <summary>The statements before the loop.</summary>
    public CodeWriter Prologue { get; } = new();

    /// <summary>The loop, and the statements after it.</summary>
    public CodeWriter Body { get; } = new();

    /// <summary>
    /// The inner sequence of a product whose outer items are in the lanes. Each step runs through all of it, so the items
    /// come in another order, and a step that has begun cannot be left halfway.
    /// </summary>
    public string? Inner { get; private set; }

    /// <summary>Statements for the caller to run before and after the call.</summary>
    public (string? Before, string? After) AroundCall { get; set; }

    public string Return => _state.Count == 0 ? "return (int)i;" : $"return ((int)i, {string.Join(", ", _state.Select(state => state.Name))});";

    public string Fresh(string name) => Names.Fresh(name.TrimStart('@'), _names);

    public string Parameter(string type, string name, string argument)
    {
        name = Fresh(name);
        _parameters.Add(($"{type} {name}", argument));
        return name;
    }

    /// <summary>A parameter whose last value goes back into the caller's variable.</summary>
    public string State(string type, string name, string variable)
    {
        name = Parameter(type, name, variable);
        _state.Add((type, name, variable));
        return name;
    }

    /// <summary>Has the caller do no more than <paramref name="limit"/> items, and then apply their number with <paramref name="update"/>.</summary>
    public void Follow(string limit, string update) =>
        _counters.Add(_innerLength is null ? (limit, update) : ($"({limit}) / {VectorNames.Math}.Max({_innerLength}, 1)", $"{update} {_innerLength} *"));

    /// <summary>Makes an array or a string the <see cref="Inner"/> sequence, and gives its item. Null counts as empty, and is left to the scalar loop.</summary>
    public Term Nesting(string memory, ITypeSymbol type)
    {
        Unless(Inner is null);
        Inner = Parameter($"{ReadOnlySpan}<{Spelling.Of(type)}>", "inner", memory);
        _innerLength = $"({memory}?.Length ?? 0)";
        var lanes = Unless(LaneType.Of(type));
        return new(lanes, TermKind.InnerItem, $"new {lanes.Vector}(item)");
    }

    /// <summary>The value as a term of the type, which for a uniform makes it a parameter.</summary>
    public Term Term(Value value, ITypeSymbol? type)
    {
        bool isFlag = type?.SpecialType == SpecialType.System_Boolean;
        var lanes = isFlag ? LaneType.Int : Unless(LaneType.Of(type));
        if (value is not Uniform uniform)
        {
            return Unless(value as Term);
        }

        var key = LineMap.Render(uniform.Text).Split('\n').Where(line => !line.StartsWith("#", StringComparison.Ordinal)).Aggregate(string.Concat);
        if (!_uniforms.TryGetValue(key, out var term))
        {
            var name = Parameter(isFlag ? "bool" : lanes.Keyword, uniform.Name, uniform.Text);
            _uniforms[key] = term = isFlag ? Vectors.Term.Broadcast(lanes, $"{name} ? -1 : 0").Within(Interval.Mask) : Vectors.Term.Broadcast(lanes, name);
            term.Name = name + "s";
        }

        return term;
    }

    /// <summary>The items of an array, a string or a span.</summary>
    public Term Loading(string memory, string start, ITypeSymbol type) =>
        new(Unless(LaneType.Of(type)), TermKind.Read, $"{Vector}.LoadUnsafe(in {Reference(ReadOnlySpan, "source", memory, start, type)}, (nuint)({{0}}))");

    /// <summary>The integers from <paramref name="first"/> on.</summary>
    public Term Counting(string first)
    {
        var indices = Fresh("indices");
        Prologue.Line($"var {indices} = {Vector}.CreateSequence({Parameter("int", "first", $"unchecked({first})")}, 1);");
        return new(LaneType.Int, TermKind.Read, $"({indices} + new {LaneType.Int.Vector}((int)({{0}})))");
    }

    /// <summary>A reference to the first of <c>count</c> items. Slicing them is the one bounds check that the loop needs.</summary>
    public string Reference(string span, string name, string memory, string start, ITypeSymbol type)
    {
        var items = Parameter($"{span}<{Spelling.Of(type)}>", name, memory);
        var slice = $"{items}.Slice({(start == "0" ? start : Parameter("int", "start", start))}, count)";
        var reference = Fresh(items + "Start");
        slice = type.SpecialType == SpecialType.System_Char ? $"{MemoryMarshal}.Cast<char, ushort>({slice})" : slice;
        Prologue.Line($"ref var {reference} = ref {MemoryMarshal}.GetReference({slice});");
        return reference;
    }

    /// <summary>Writes the call, which does at most <paramref name="available"/> items, and the statement that passes over those.</summary>
    public void Write(Loop loop, string available, LaneType narrowest, Func<string, string> advance)
    {
        var name = loop.Fresh("InVectors");
        loop.Helpers.Add(Declaration(name, narrowest));

        var minimum = $"{narrowest.Vector}.Count + {Overhead} && {Vector}.IsHardwareAccelerated";
        loop.ShortPath.Ends(minimum);
        loop.Block($"if ({available} >= {minimum})", () =>
        {
            var count = _counters.Aggregate(available, (least, counter) => $"{VectorNames.Math}.Min({least}, {counter.Limit})");
            var done = loop.Fresh("done");
            var results = _state.Count == 0 ? $"int {done}" : $"(int {done}, {string.Join(", ", _state.Select(state => state.Variable))})";
            string?[] lines =
            [
                AroundCall.Before,
                $"{results} = {name}({string.Join(", ", _parameters.Select(parameter => parameter.Argument).Prepend(count))});",
                AroundCall.After,
                .. _counters.Select(counter => $"{counter.Update} {done};"),
                advance(done),
            ];
            loop.Line(string.Join("\n", lines.OfType<string>()));
        });
    }

    private string Declaration(string name, LaneType narrowest)
    {
        var results = _state.Count == 0 ? "int" : $"(int, {string.Join(", ", _state.Select(state => state.Type))})";
        var code = new CodeWriter();
        code.Line($"[{MethodImpl}({MethodImpl}Options.NoInlining | {MethodImpl}Options.AggressiveOptimization)]");
        using (code.Blocks([$"static {results} {name}({string.Join(", ", _parameters.Select(parameter => parameter.Declaration).Prepend("int count"))})", "unchecked"]))
        {
            code.Line($"nint i = 0, step = {narrowest.Vector}.Count, last = count - step;");
            code.Lines(Inner is null ? [] : [$"if ({Inner}.Length is 0 or > {LongestInner}) {Return}"]);
            code.Line(Prologue.ToString());
            code.Line(Body.ToString());
            code.Line(Return);
        }

        return code.ToString();
    }
}
