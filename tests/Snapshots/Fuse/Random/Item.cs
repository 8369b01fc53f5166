namespace Functional.Snapshots.Fuse.RandomPipelines;

/// <summary>A type of item, with pure expressions that turn it into an <c>int</c> and back. Each is given an operand that needs no brackets.</summary>
internal sealed record Item(string Name, Func<string, string> ToInt, Func<string, string> FromInt)
{
    public static readonly Item Int = new("int", x => x, i => i) { Maker = "Ints", IsNumber = true };
    public static readonly Item Long = new("long", x => $"((int){x})", i => $"({i} * 3L)") { Maker = "Longs", IsNumber = true };
    public static readonly Item Double = new("double", x => $"((int){x})", i => $"({i} % 5 / ({i} % 4 * 0.7))") { Maker = "Doubles", IsNumber = true };
    public static readonly Item Float = new("float", x => $"((int){x})", i => $"({i} * 0.1f)") { Maker = "Floats", IsNumber = true };
    public static readonly Item NullableInt = new("int?", x => $"({x} ?? -1)", i => $"({i} % 3 == 0 ? null : (int?){i})") { Maker = "NullableInts", IsNullableNumber = true };
    public static readonly Item NullableDouble = new("double?", x => $"((int)({x} ?? 2))", i => $"({i} % 4 == 0 ? null : (double?)({i} % 3 / ({i} % 3 * 0.5)))") { Maker = "NullableDoubles", IsNullableNumber = true };
    public static readonly Item Char = new("char", x => $"({x} - 'a')", i => $"((char)('a' + ({i} & 7)))") { Maker = "Chars" };
    public static readonly Item String = new("string", x => $"({x} == null ? -1 : {x}.Length)", i => $"({i} % 4 == 0 ? null : {i} % 4 == 1 ? \"a\" : {i} > 3 ? \"B\" : \"ccc\")") { Maker = "Strings" };
    public static readonly Item Object = new("object", x => $"({x} as int? ?? 0)", i => $"({i} % 4 == 0 ? \"a\" : (object){i})") { Maker = "Objects", IsOrdered = false };
    public static readonly Item Tuple = Pair(Int, String) with { Maker = "Tuples" };

    /// <summary>The method of <c>Make</c> that gives an array of these.</summary>
    public string? Maker { get; private init; }

    public bool IsNumber { get; private init; }

    public bool IsNullableNumber { get; private init; }

    public bool IsOrdered { get; private init; } = true;

    public static Item Any(Dice dice) => dice.OneIn(2) ? Int : dice.Pick(Long, Long, Double, Double, Float, NullableInt, NullableDouble, Char, String, String, Object, Tuple);

    public static Item Number(Dice dice) => dice.Pick(Int, Int, Long, Double, Float);

    public static Item Pair(Item first, Item second) => new(
        $"({first.Name}, {second.Name})",
        x => $"({first.ToInt(x + ".Item1")} + {second.ToInt(x + ".Item2")})",
        i => $"({first.FromInt(i)}, {second.FromInt(i)})")
    { IsOrdered = first.IsOrdered && second.IsOrdered };

    public static Item Entry(Item value) => new(
        $"KeyValuePair<int, {value.Name}>",
        x => $"({x}.Key + {value.ToInt(x + ".Value")})",
        i => $"new KeyValuePair<int, {value.Name}>({i}, {value.FromInt(i)})")
    { IsOrdered = false };
}
