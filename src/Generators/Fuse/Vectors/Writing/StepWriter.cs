using static Functional.Generators.Fuse.Vectors.NotVectorException;

namespace Functional.Generators.Fuse.Vectors;

/// <summary>Writes the terms of one step. Those that are named or used twice get variables, and invariant ones go before the loop.</summary>
internal sealed class StepWriter
{
    private const int MostVectors = 600;

    private readonly Kernel _kernel;
    private readonly Term _hazard;
    private readonly Dictionary<Term, int> _uses = [];
    private readonly Dictionary<string, string> _hoisted = [];
    private readonly Dictionary<Term, string[]> _written = [];

    /// <param name="kernel">Where to write.</param>
    /// <param name="hazard">The items at which the loop has to stop.</param>
    /// <param name="results">The terms that the sink will ask for, each as often as it will write it.</param>
    public StepWriter(Kernel kernel, Term hazard, params Term[] results)
    {
        Unless(hazard.Constant != -1);
        (_kernel, _hazard) = (kernel, hazard);
        foreach (var term in results.Append(hazard))
        {
            CountUse(term);
        }

        Narrowest = _uses.Keys.Where(term => !term.IsInvariant).Concat(results).Select(term => term.Type).DefaultIfEmpty(LaneType.Int)
            .OrderBy(type => type.Bits).ThenBy(type => type.Keyword, StringComparer.Ordinal).First();
        Unless(_uses.Keys.Sum(term => term.IsInvariant ? 1 : Width(term)) <= MostVectors);
    }

    /// <summary>The type of which a step takes one vector.</summary>
    public LaneType Narrowest { get; }

    /// <summary>The index of the first item in a term's vector of this number.</summary>
    public static string Position(LaneType type, int vector) => vector switch
    {
        0 => "i",
        1 => $"i + {type.Vector}.Count",
        _ => FormattableString.Invariant($"i + {vector} * {type.Vector}.Count"),
    };

    /// <summary>Writes a loop up to the index <paramref name="last"/>, which runs <paramref name="stop"/> in place of a step with a hazard.</summary>
    /// <remarks>Unless told otherwise, a product that has to stop gives up all its work.</remarks>
    public void Loop(Action body, string last = "last", string? stop = null)
    {
        var code = _kernel.Body;
        _written.Clear();
        using var steps = code.Block($"for (; i <= {last}; i += step)");
        foreach (var term in _uses.Keys.Where(term => term.IsInner).SelectMany(term => term.Operands).Where(term => term is { IsInner: false, IsInvariant: false }).ToList())
        {
            _uses[term]++;
            Varying(term);
        }

        using var items = code.Blocks(_kernel.Inner is null ? [] : [$"foreach (var item in {_kernel.Inner})"]);
        if (_hazard.Constant is null)
        {
            code.Line($"if ({Joined(_hazard, "|")} != {_hazard.Type.Vector}.Zero) {stop ?? (_kernel.Inner is null ? "break;" : $"{{ i = 0; {_kernel.Return} }}")}");
        }

        body();
    }

    /// <summary>How many vectors the term has.</summary>
    public int Width(Term term) => term.Type.Bits / Narrowest.Bits;

    /// <summary>The term's vectors, in the order of the items.</summary>
    public string[] Vectors(Term term) => term.IsInvariant ? [.. Enumerable.Repeat(Hoisted(term), Width(term))] : Varying(term);

    /// <summary>The term's vectors, combined by an operator.</summary>
    public string Joined(Term term, string symbol) =>
        term.IsInvariant && symbol == "|" ? Hoisted(term) : Vectors(term) is var vectors && vectors is [var only] ? only : $"({string.Join($" {symbol} ", vectors)})";

    private static string Format(Term term, IEnumerable<string> operands) => string.Format(null, term.Format, [.. operands]);

    private static string Bare(string expression) => expression[0] == '(' ? expression[1..^1] : expression;

    private void CountUse(Term term)
    {
        bool isNew = !_uses.TryGetValue(term, out int uses);
        _uses[term] = uses + 1;
        foreach (var operand in isNew ? term.Operands : [])
        {
            CountUse(operand);

            // Each half is taken by itself.
            _uses[operand] += term.Kind == TermKind.Widened ? 1 : 0;
        }
    }

    private string Hoisted(Term term)
    {
        if (_written.TryGetValue(term, out var written))
        {
            return written[0];
        }

        var text = term.Kind switch
        {
            TermKind.Widened => $"{VectorNames.Vector}.WidenLower({Hoisted(term.Operands[0])})",
            TermKind.Narrowed => $"{VectorNames.Vector}.Narrow({Hoisted(term.Operands[0])}, {Hoisted(term.Operands[0])})",
            _ => Format(term, term.Operands.Select(Hoisted)),
        };

        // A constant reads best where it is used, and costs nothing there.
        if (term is not { Constant: not null, Operands: [] })
        {
            if (!_hoisted.TryGetValue(text, out var name))
            {
                _hoisted[text] = name = _kernel.Fresh(term.Name ?? "same");
                _kernel.Prologue.Line($"var {name} = {Bare(text)};");
            }

            text = name;
        }

        return (_written[term] = [text])[0];
    }

    private string[] Varying(Term term)
    {
        if (_written.TryGetValue(term, out var written))
        {
            return written;
        }

        var operands = term.Operands.Select(operand => operand.IsInvariant ? [Hoisted(operand)] : Varying(operand)).ToList();
        return _written[term] = [.. Enumerable.Range(0, Width(term)).Select(vector => Held(term, term.Kind switch
        {
            TermKind.Read => Format(term, [Position(term.Type, vector)]).Replace("(i)", "i"),
            TermKind.Widened => $"{VectorNames.Vector}.Widen{(vector % 2 == 0 ? "Lower" : "Upper")}({operands[0][vector / 2]})",
            TermKind.Narrowed => $"{VectorNames.Vector}.Narrow({operands[0][2 * vector]}, {operands[0][(2 * vector) + 1]})",
            _ => Format(term, operands.Select(vectors => vectors[vector % vectors.Length])),
        }))];
    }

    private string Held(Term term, string expression)
    {
        if (term.Name is null && _uses[term] == 1 && expression.Length <= 160)
        {
            return expression;
        }

        var name = _kernel.Fresh(term.Name ?? (term.Range == Interval.Mask ? "mask" : "value"));
        _kernel.Body.Line($"var {name} = {Bare(expression)};");
        return name;
    }
}
