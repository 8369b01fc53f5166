using Functional.Generators.Fuse.Functions;
using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;
using Functional.Generators.Fuse.Stages;

namespace Functional.Generators.Fuse.Reading;

/// <summary>An operator's arguments, read and sorted by kind, for a row of an operator table.</summary>
internal sealed class Operands(OperatorCall call, Compilation compilation)
{
    public OperatorCall Call => call;

    public Compilation Compilation => compilation;

    public ITypeSymbol Int32 => compilation.GetSpecialType(SpecialType.System_Int32);

    public ITypeSymbol ResultType => call.Method.ReturnType;

    /// <summary>For an operator that gives a sequence, the type of its items.</summary>
    public ITypeSymbol ItemType => OperatorCall.ItemTypeOf(ResultType)!;

    /// <summary>The receiver.</summary>
    public Step Source { get; set; } = null!;

    /// <summary>The sequence that is an argument.</summary>
    public Step Other { get; set; } = null!;

    /// <summary>What the first function of <c>SelectMany</c> or <c>Collect</c> gives.</summary>
    public Inner Inner { get; set; } = null!;

    public Argument? Comparer { get; set; }

    /// <summary>The functions, in the order of the parameters.</summary>
    public List<Function> Functions { get; } = [];

    /// <summary>The counts, seeds and other plain values, in the order of the parameters.</summary>
    public List<Argument> Values { get; } = [];

    public List<Check> Checks { get; } = [];

    public Function Function => Functions[0];

    public Argument Value => Values[0];

    /// <summary>The first function, with the index after the item if it takes two arguments.</summary>
    public ItemFunction IndexLast => new(Function, call.Signature.Contains("(f2") ? 1 : null);

    /// <summary>The receiver's items, after the function if there is one.</summary>
    public Step Mapped => Functions.Count == 0 ? Source : new Map(Source, Function);

    /// <summary>The last function, if there are as many as this.</summary>
    public Function? FunctionIfThereAre(int count) => Functions.Count == count ? Functions[^1] : null;

    /// <summary>Has a statement check the argument, unless it is a constant that is not negative.</summary>
    public Argument NotNegative(Argument count, string check = Spelling.SeqRules + ".ThrowIfNegative", string name = "count")
    {
        if (count.Constant is not >= 0)
        {
            Checks.Add(new Check(loop => $"{check}({loop.ValueOf(count)}, \"{name}\");"));
        }

        return count;
    }

    public NotFusableException Refuse(string reason) => new(reason, call.Operation);
}
