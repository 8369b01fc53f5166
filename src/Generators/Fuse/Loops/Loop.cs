using Functional.Generators.Fuse.Plan;
using Functional.Generators.Text;

namespace Functional.Generators.Fuse.Loops;

/// <summary>
/// Writes one pipeline's statements. Steps use only this class's variables and control flow, so the same step comes
/// out as nested blocks or, inside a <see cref="Coroutine"/>, as labels and jumps that can be left and entered again.
/// </summary>
internal sealed partial class Loop(Surroundings surroundings, ISet<string> takenNames)
{
    private readonly Dictionary<Argument, string> _values = [];
    private CodeWriter _code = new();
    private ImmutableStack<object> _loops = [];
    private object? _justEnded;

    // While a coroutine is written: the declarations of its variables, which must outlive the block it stands in.
    private List<string>? _hoisted;

    public Surroundings Surroundings => surroundings;

    /// <summary>Whether the code is part of a coroutine, where it cannot have blocks that hold an item.</summary>
    public bool IsFlat => _hoisted is not null;

    /// <summary>The variables that stand for lambda parameters, by the position at which those are declared.</summary>
    public Dictionary<int, Item> Bindings { get; } = [];

    /// <summary>Local functions that the statements call.</summary>
    public List<string> Helpers { get; } = [];

    public Vectors.ShortPath ShortPath { get; private init; } = new();

    /// <summary>Another writer that starts from the same names and arguments, for a second version of the statements.</summary>
    public Loop Fork()
    {
        var fork = new Loop(surroundings, new HashSet<string>(takenNames)) { ShortPath = ShortPath };
        _values.ToList().ForEach(value => fork.Hold(value.Key, value.Value));
        return fork;
    }

    public string Fresh(string name) => Names.Fresh(name, takenNames);

    /// <summary>A label may not hide another, not even from inside a local function.</summary>
    public string FreshLabel(string name) => Names.Fresh(name, surroundings.Twin.TakenNames);

    public void Line(string text)
    {
        _justEnded = null;
        _code.Line(text);
    }

    public string ValueOf(Argument argument) => argument.Constant is { } constant ? Literals.Of(constant) : _values[argument];

    public void Hold(Argument argument, string variable) => _values[argument] = variable;

    /// <summary>Evaluates the arguments of a pipeline that is built inside the loop, and checks them.</summary>
    public void Run(IEnumerable<Setup> setup, Func<Argument, string> text)
    {
        foreach (var entry in setup)
        {
            if (entry is Argument argument)
            {
                Hold(argument, argument.Code?.AsFixedVariable(this, argument.Type) ?? Local(argument.Type, argument.Name, text(argument)).Name);
            }
            else
            {
                Line(((Check)entry).Statement(this));
            }
        }
    }

    public Item Local(ITypeSymbol type, string name, string value) =>
        new(Local(IsFlat || Spelling.CanName(type) ? Spelling.Of(type) : "var", name, value), type);

    /// <summary>A variable that starts as its type's default.</summary>
    public Item Local(ITypeSymbol type, string name) => new(Local(Spelling.Of(type), name, "default"), type);

    public string Local(string type, string name, string value)
    {
        name = Fresh(name);
        _hoisted?.Add($"{type} {name} = default;");
        Line($"{(IsFlat ? "" : type + " ")}{name} = {value};");
        return name;
    }

    /// <summary>Gives the text that <paramref name="write"/> writes, and leaves it out of the loop.</summary>
    public string Capture(Action write)
    {
        var outer = _code;
        _code = new CodeWriter();
        write();
        (var inner, _code) = (_code, outer);
        return inner.ToString();
    }

    /// <summary>A block that no pulled item passes through, so it may stand in a coroutine too.</summary>
    public void Block(string? header, Action body)
    {
        using (_code.Block(header))
        {
            body();
        }
    }

    // Text that was captured has already had its say on whether a loop has just ended.
    private void Paste(string text)
    {
        if (text.Length > 0)
        {
            _code.Line(text);
        }
    }
}
