using Functional.Snapshots.Fuse.RandomPipelines;

namespace Functional.Snapshots.Fuse.Vectors;

/// <summary>Writes a random pipeline of the kind that vector loops are for.</summary>
internal sealed class NumericPipeline
{
    // Four vectors of bytes at 256 bits, beyond the shortest input for which a vector loop runs.
    private const int LongestOfEveryLength = (4 * 32) + 16;

    private readonly Dice _dice;
    private readonly Primitive _first;
    private readonly Primitive _second;
    private readonly bool _isSeq;
    private Primitive _item;
    private bool _isNested;

    private NumericPipeline(Dice dice)
    {
        (_dice, _isSeq) = (dice, dice.OneIn(2));
        _item = _first = Primitive.Any(dice);
        _second = dice.OneIn(2) ? _first : Primitive.Any(dice);
    }

    private string ToSeq => _isSeq ? ".ToSeq()" : "";

    public static Sample Write(int seed) => new NumericPipeline(new Dice(seed)).ToSample(seed);

    private Sample ToSample(int seed)
    {
        var text = Source();
        for (int stages = _dice.Between(text.Contains('>', StringComparison.Ordinal) ? 0 : 1, 3); stages > 0; stages--)
        {
            text += "." + Stage();
        }

        var statement = $"return {text}.{Sink()};";
        int[] lengths = [.. Enumerable.Range(0, LongestOfEveryLength + 1), .. _isNested ? [1100] : new[] { 1023, 1100, 2100, 5200, 6200 }];
        return Sample.Of(
            seed,
            $"{_first.Name}[] xs, {_second.Name}[] ys, {_first.Name} a, int n, bool flag",
            [_dice.OneIn(10) ? $"checked {{ {statement} }}" : statement],
            [],
            [.. lengths.Select(Input)]);
    }

    private object?[] Input(int length)
    {
        var mixes = Enum.GetValues<Mix>();
        int other = _dice.OneIn(2) ? length : _dice.Below(2 * length + 1);
        (length, other) = !_isNested ? (length, other) : _dice.OneIn(2) ? (length, _dice.Below(12)) : (_dice.Below(4), length);
        return
        [
            _first.Items(_dice, length, _dice.Pick<Mix>(mixes)),
            _second.Items(_dice, other, _dice.Pick<Mix>(mixes)),
            _first.Items(_dice, 1, _dice.Pick(Mix.Small, Mix.Positive, Mix.Extremes)).GetValue(0),
            _dice.Pick(_dice.Between(-1, 70), _dice.Between(0, 9), _dice.Below((length * (other + 1)) + 1), int.MaxValue),
            _dice.OneIn(3),
        ];
    }

    private string Source() => _dice.Run(
        () => $"xs{ToSeq}",
        () => $"xs{ToSeq}",
        () => $"xs{ToSeq}.{(_isSeq ? "Drop" : "Skip")}(n & 7)",
        () => _first.Name == "char" ? $"new string(xs){ToSeq}" : _isSeq ? _dice.Pick("new List<T>(xs).ToSeq()", "((ReadOnlyMemory<T>)xs).ToSeq()").Replace("<T>", $"<{_first.Name}>", StringComparison.Ordinal) : null,
        () => _dice.OneIn(2) ? Becomes(Primitive.Int, $"{(_isSeq ? "Seq" : "Enumerable")}.Range({_dice.Pick("0", "-50", "unchecked(int.MaxValue - xs.Length + 1)", "int.MinValue")}, xs.Length)") : null,
        () => $"xs{ToSeq}.{Zip()}",
        () => Nested());

    private string Nested()
    {
        (_isNested, var result) = (true, Another());
        var both = Over(("y", _second), ("x", _first));
        return Becomes(result, _dice.Run(
            () => $"xs{ToSeq}.SelectMany(x => ys{ToSeq}.Select(y => {both.Number(result, 2)}))",
            () => $"xs{ToSeq}.SelectMany(x => ys, (x, y) => {both.Number(result, 2)})",
            () => $"(from x in xs{ToSeq} from y in ys let z = {both.Number(result, 1)} where {both.Condition(1)} select {Over(("z", result), ("x", _first)).Number(result, 1)})"));
    }

    private string Stage()
    {
        var (x, result) = (Over(("x", _item)), Another());
        var indexed = Over(("x", _item), ("i", Primitive.Int), ("i", Primitive.Int));
        return _dice.Below(_isNested ? 24 : 20) switch
        {
            < 9 => Becomes(result, $"Select(x => {x.Body(result)})"),
            < 16 => $"Where(x => {x.Condition(_dice.Between(0, 2))})",
            16 => $"TakeWhile(x => {x.Condition(0)} || x != unchecked(({_item.Name})a))",
            17 => Becomes(result, $"{(_isSeq ? "MapIndexed((i, x)" : "Select((x, i)")} => {indexed.Number(result, 2)})"),
            18 => Becomes(result, $"Select(x => (Left: x, Right: {x.Number(result, 1)})).Select(p => {Over(("p.Right", result), ("p.Item1", _item)).Number(result, 1)})"),
            < 22 => $"{(_isSeq && _dice.OneIn(2) ? "Truncate" : "Take")}(n)",
            _ => Zip(),
        };
    }

    private string Zip()
    {
        var (left, result) = (_item, Another());
        var (pair, other) = (Over(("x", left), ("y", _second), ("y", _second)), $"ys{ToSeq}{_dice.Pick("", "", ".Select(y => y)", _isSeq ? ".Drop(1)" : ".Skip(1)")}");
        return Becomes(result, _dice.OneIn(3)
            ? $"Zip({other}).Select(p => {Over(("p.First", left), ("p.Second", _second), ("p.Second", _second)).Number(result, 2)})"
            : _isSeq ? $"Map2((x, y) => {pair.Number(result, 2)}, {other})" : $"Zip({other}, (x, y) => {pair.Number(result, 2)})");
    }

    private string Sink()
    {
        var (x, state) = (Over(("x", _item)), Another());
        bool hasSum = _isSeq ? _item.Name != "char" : _item.Name is "int" or "long" or "float" or "double";
        return _dice.Run(
            () => hasSum ? "Sum()" : null,
            () => hasSum ? _dice.Pick("Sum()", "Sum()", "Average()") : null,
            () => $"{(_isSeq ? "SumBy" : "Sum")}(x => {x.Number(_dice.Pick(Primitive.Int, Primitive.Long), _dice.Below(2))})",
            () => _isSeq ? $"Filter(x => {x.Condition(1)}).Length()" : $"{_dice.Pick("Count", "LongCount")}(x => {x.Condition(1)})",
            () => _dice.Pick("Min()", "Max()"),
            () => _dice.Run(
                () => $"{(_isSeq ? _dice.Pick("Exists", "TryFind") : _dice.Pick("Any", "First"))}(x => {x.Condition(1)} && x == unchecked(({_item.Name})a))",
                () => $"{(_isSeq ? "ForAll" : "All")}(x => {x.Condition(1)} || x != unchecked(({_item.Name})a))",
                () => $"Contains(unchecked(({_item.Name})a))"),
            () => state.IsReal ? null : Fold(state, x),
            () => _item.IsReal || !_dice.OneIn(3) ? null : $"{(_isSeq ? "Reduce" : "Aggregate")}((s, x) => {Folder(_item, "x")})",
            () => "ToArray()",
            () => _dice.Pick("ToArray()", "ToList()"));
    }

    private string Fold(Primitive state, Formulas x)
    {
        var folder = Folder(state, x.Number(state, _dice.Below(2)));
        var (function, seed) = ($"(s, x) => {(_dice.OneIn(4) ? $"{x.Condition(0)} ? {folder} : s" : folder)}", state.Constant(_dice));
        return _isSeq ? $"Fold({function}, {seed})" : $"Aggregate({seed}, {function})";
    }

    private string Folder(Primitive state, string operand) => (state.Bits < 32 ? $"({state.Name})" : "") + _dice.Run(
        () => $"(s {_dice.Pick("+", "+", "-", "*", "&", "|", "^")} {operand})",
        () => $"({operand} {_dice.Pick("+", "-", "&", "|", "^")} s)",
        () => _dice.Pick($"checked(s + {operand})", $"Math.Min(s, {operand})", $"Math.Max({operand}, s)"));

    private Primitive Another() => _dice.OneIn(2) ? _item : Primitive.Any(_dice);

    private Formulas Over(params (string, Primitive)[] variables) => new(_dice, [.. variables, ("a", _first)]);

    private string Becomes(Primitive item, string text)
    {
        _item = item;
        return text;
    }
}
