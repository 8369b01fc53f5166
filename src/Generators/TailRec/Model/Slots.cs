using Functional.Generators.Text;

namespace Functional.Generators.TailRec;

/// <summary>A variable that carries an input from one round to the next.</summary>
/// <param name="first">The first of the inputs that share it.</param>
internal sealed class Slot(Input first)
{
    public Input First => first;

    /// <summary>Whether it may refer to a copy that the loop keeps for it. No other slot ever refers to that copy.</summary>
    public bool HasStorage { get; set; }
}

/// <summary>The slots of a loop. Only one method runs at a time, so inputs of one type in different methods share a slot.</summary>
internal sealed class Slots
{
    private readonly Dictionary<Input, Slot> _byInput = [];
    private readonly List<Slot> _all = [];

    public Slots(IReadOnlyList<RecursiveMethod> methods)
    {
        var shared = new Dictionary<(string Kind, int Number), Slot>();
        foreach (var method in methods)
        {
            var byPosition = Rename([method], position => FormattableString.Invariant($"`{position}"));
            var used = new Dictionary<string, int>();
            foreach (var input in method.Inputs)
            {
                // Apart from the others, a 'ref' parameter never has to be taken for one that may refer to a copy.
                var kind = $"{input.IsReceiver} {input.IsReference} {(input.IsReceiver ? RefKind.None : input.RefKind)} {Names.Of(input.Type, byPosition)}";
                int number = used[kind] = used.TryGetValue(kind, out int before) ? before + 1 : 0;
                if (!shared.TryGetValue((kind, number), out var slot))
                {
                    _all.Add(shared[(kind, number)] = slot = new Slot(input));
                }

                _byInput[input] = slot;
            }
        }
    }

    public IReadOnlyList<Slot> All => _all;

    public Slot this[Input input] => _byInput[input];

    /// <summary>Names the methods' type parameters by their position, in which all methods of a loop agree.</summary>
    public static Dictionary<ITypeParameterSymbol, string> Rename(IEnumerable<RecursiveMethod> methods, Func<int, string> name)
    {
        var names = new Dictionary<ITypeParameterSymbol, string>(SymbolEqualityComparer.Default);
        foreach (var method in methods)
        {
            for (int position = 0; position < method.TypeParameters.Count; position++)
            {
                names[method.TypeParameters[position]] = name(position);
            }
        }

        return names;
    }
}
