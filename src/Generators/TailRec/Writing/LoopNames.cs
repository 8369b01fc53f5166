using System.Globalization;
using Functional.Generators.Text;
using Functional.Generators.Twins;

namespace Functional.Generators.TailRec;

/// <summary>Names for a loop's own variables and labels, none of which its methods use.</summary>
internal sealed class LoopNames
{
    private readonly HashSet<string> _taken = [];
    private readonly Dictionary<string, int> _counts = [];
    private readonly Dictionary<(object Owner, string Role), string> _given = [];
    private readonly Dictionary<RecursiveMethod, Dictionary<ITypeParameterSymbol, string>> _typeParameters = [];
    private readonly Loop _loop;

    public LoopNames(Loop loop, Func<RecursiveMethod, Twin> twinOf)
    {
        _loop = loop;
        foreach (var method in loop.Methods)
        {
            _taken.UnionWith(twinOf(method).TakenNames);
            _taken.UnionWith(method.TypeParameters.Select(parameter => parameter.Name));
            _taken.UnionWith(method.Symbol.ContainingType.ExtensionParameter is { } extended ? [extended.Name] : []);
        }
    }

    /// <summary>The variable that gathers the heads of a list.</summary>
    public string Builder => Once(this, "built");

    /// <summary>The variable that says which method runs next.</summary>
    public string Next => Once(this, "next");

    public string Of(Slot slot) => Once(slot, "next" + Capitalized(slot.First.Name));

    public string StorageOf(Slot slot) => Once(slot, "kept" + Capitalized(slot.First.Name));

    public string LabelOf(RecursiveMethod method) => Once(method, "start" + Capitalized(method.Symbol.Name));

    /// <summary>The variable for the value before a <c>?.</c>, once it is known not to be null.</summary>
    public string TestedAt(SyntaxNode binding) => Once(binding, "present");

    public string Fresh(string role, Input input) => Fresh(role + Capitalized(input.Name));

    public string Fresh(string name)
    {
        int count = _counts[name] = _counts.TryGetValue(name, out int before) ? before + 1 : 1;
        return Names.Fresh(count == 1 ? name : name + count.ToString(CultureInfo.InvariantCulture), _taken);
    }

    /// <summary>A type from the signature of any method of the loop, as <paramref name="method"/> names it.</summary>
    public string TypeIn(RecursiveMethod method, ITypeSymbol type)
    {
        if (!_typeParameters.TryGetValue(method, out var names))
        {
            _typeParameters[method] = names = method.TypeParameters.Count == 0 ? [] : Slots.Rename(_loop.Methods, position => Names.Of(method.TypeParameters[position]));
        }

        return Names.Of(type, names);
    }

    private static string Capitalized(string name) => char.ToUpperInvariant(name[0]) + name[1..];

    private string Once(object owner, string role) => _given.TryGetValue((owner, role), out var name) ? name : _given[(owner, role)] = Fresh(role);
}
