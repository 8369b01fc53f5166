using Functional.Generators.Fuse.Functions;
using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;
using Functional.Generators.Text;
using Functional.Generators.Twins;
using Microsoft.CodeAnalysis.Operations;

namespace Functional.Generators.Fuse.Writing;

/// <summary>
/// Replaces a pipeline that gives a value with a call of a local function that holds the loop. The pipeline's arguments
/// stay where they were, as the call's, so they run once, in order, and only if the expression is reached.
/// </summary>
internal sealed class CallWriter
{
    private readonly Pipeline _pipeline;
    private readonly Twin _twin;
    private readonly SyntaxNode _syntax;
    private readonly Home _home;
    private readonly Loop _loop;
    private readonly List<Argument> _arguments;
    private readonly List<VariableUse> _passed;
    private readonly List<string> _functions = [];

    private CallWriter(Pipeline pipeline, Twin twin, MethodVariables variables)
    {
        (_pipeline, _twin, _syntax) = (pipeline, twin, pipeline.Operation.Syntax);
        _home = new Home(_syntax, twin);
        _passed = Captures(variables);
        _loop = new Loop(new Surroundings(twin, MayHoldSpans: true), LoopNames.TakenBy(pipeline, variables));
        _arguments = [.. pipeline.Setup.OfType<Argument>()];
        _arguments.ForEach(argument => _loop.Hold(argument, _loop.Fresh(argument.Name)));
    }

    private SourceCopier Source => _twin.Source;

    private IMethodSymbol? Sink => _pipeline.Operation is ICollectionExpressionOperation ? null : ((IInvocationOperation)_pipeline.Calls[0]).TargetMethod;

    private ITypeSymbol ResultType => Sink?.ReturnType ?? _pipeline.Operation.Type!;

    private string Parameters => Declare(_arguments, _passed);

    private string PassedOn => string.Join(", ", _arguments.Select(_loop.ValueOf).Concat(_passed.Select(use => Names.Escape(use.Symbol.Name))));

    // After '?.', the first argument may be what stands before that.
    private bool StartsOutside => _arguments is [{ Code.Syntax: var first }, ..] && !_syntax.Span.Contains(first.Span);

    public static void Write(Pipeline pipeline, Twin twin, MethodVariables variables, NullConditionals conditionals) => new CallWriter(pipeline, twin, variables).Write(conditionals);

    private void Write(NullConditionals conditionals)
    {
        var chain = conditionals.Before(_syntax);
        var name = FunctionName(Sink?.Name ?? "Collect");
        var (texts, checks) = Arguments(StartsOutside ? () => conditionals.VariableOf(chain[0]) : null);
        var inlining = _pipeline.Sink.IsLoop ? "" : LocalFunction.AggressiveInlining + "\n";
        _functions.Add(_loop.Capture(() => _loop.Block($"{inlining}{_home.Modifiers}{Spelling.Of(ResultType)} {name}({Parameters})", () =>
        {
            checks.ForEach(check => _loop.Line(LineMap.Origin(_syntax) + check.Statement(_loop)));
            if (!_pipeline.Exceptions.IsEmpty)
            {
                WriteFallback();
            }

            Vectors.ShortPath.Write(_loop, _pipeline.Sink, whole => $"{_home.Modifiers}{Spelling.Of(ResultType)} {whole}({Parameters})", PassedOn);
            _loop.Helpers.ForEach(helper => _loop.Line("\n" + helper));
        })));

        // Nothing is changed until nothing more can fail.
        _functions.ForEach(_home.Add);
        string Call() => $"{name}({string.Join(", ", texts.Select(text => text()).Concat(_passed.Select(use => Source.Copy(use.Identifier))))})";
        if (chain.Count == 0)
        {
            Source.Replace(_syntax, Call);
        }
        else
        {
            conditionals.Replace(chain, _syntax, Call);
        }
    }

    // Unique among all twins, which [TailRec] may join in one method.
    private string FunctionName(string stem) => Names.Fresh($"{stem}_{_twin.Name[^10..^4]}", _twin.TakenNames);

    private string Declare(IEnumerable<Argument> arguments, IEnumerable<VariableUse> captures) => string.Join(", ", arguments
        .Select(argument => $"{Spelling.Of(argument.Type)} {_loop.ValueOf(argument)}")
        .Concat(captures.Select(use => $"{Spelling.Of(use.Type!)} {Names.Escape(use.Symbol.Name)}")));

    // A copy lets the JIT keep the variable in a register. The others the compiler shares through a struct.
    private List<VariableUse> Captures(MethodVariables variables)
    {
        var passed = new List<VariableUse>();
        var uses = from code in _pipeline.Code
                   from use in code.Uses
                   where !LoopNames.IsReplaced(use.Symbol, _syntax.Span)
                   group (Use: use, ByValue: variables.CanPassByValue(use, code.Syntax)) by use.Key;
        foreach (var variable in uses)
        {
            var use = variable.First().Use;
            if (variable.All(each => each.ByValue) || (!_home.Sees(use) && IsOnlyUsedHere(use, variables)))
            {
                passed.Add(use);
            }
            else if (!_home.Sees(use))
            {
                throw new NotFusableException($"'{use.Symbol.Name}' has to be shared with the loop, but is declared in the same statement. Declare it on a line before");
            }
        }

        return passed;
    }

    // Such a parameter can move into the loop's function, whatever is done to it there.
    private bool IsOnlyUsedHere(VariableUse use, MethodVariables variables) =>
        use is { Symbol: IParameterSymbol parameter, Type: { } type } && Spelling.CanName(type)
        && _syntax.Ancestors().First(MethodVariables.IsFunction).Span.Contains(parameter.Locations[0].SourceSpan)
        && variables.Mentions(parameter).All(mention => _pipeline.Code.Any(code => code.Syntax.Span.Contains(mention.Span)));

    /// <summary>Gives the arguments' texts, and the checks that can wait until all of them have run.</summary>
    private (List<Func<string>> Texts, List<Check> Checks) Arguments(Func<string>? first)
    {
        var texts = new List<Func<string>>();
        var kept = new List<string>();
        var checks = new List<Check>();
        foreach (var entry in _pipeline.Setup)
        {
            if (entry is not Argument argument)
            {
                checks.Add((Check)entry);
                continue;
            }

            Func<string> text = texts.Count == 0 && first is not null ? first : () => argument.Text(Source);
            if (checks.Count > 0 && !IsInert(argument))
            {
                // An operator has thrown for a bad argument before the next one's arguments run.
                for (int i = kept.Count; i < texts.Count; i++)
                {
                    kept.Add(Names.Fresh("kept", _twin.TakenNames));
                    texts[i] = Keeping(_arguments[i], texts[i], kept[i]);
                }

                // A parameter converts the value as the operator's did. A cast could choose another conversion.
                var check = $"{CheckFunction(checks, kept.Count)}({string.Join(", ", kept)})";
                var unguarded = argument.Code?.Operation is IConversionOperation or IDelegateCreationOperation ? Keeping(argument, text, Names.Fresh("converted", _twin.TakenNames)) : text;
                text = () => $"{check} ? ({unguarded()}) : throw null";
                checks = [];
            }

            texts.Add(text);
        }

        return (texts, checks);
    }

    private static Func<string> Keeping(Argument argument, Func<string> text, string variable)
    {
        var type = Spelling.Of(argument.Type);
        return () => $"{Spelling.Fusion}.Keep<{type}>({text()}, out var {variable})";
    }

    private static bool IsInert(Argument argument) =>
        argument.Effect == Effect.None || argument.Code?.Operation is ILocalReferenceOperation or IParameterReferenceOperation or IFieldReferenceOperation { Instance: IInstanceReferenceOperation };

    private string CheckFunction(List<Check> checks, int arguments)
    {
        var name = FunctionName("Check");
        _functions.Add(_loop.Capture(() => _loop.Block($"static bool {name}({Declare(_arguments.Take(arguments), [])})", () =>
        {
            checks.ForEach(check => _loop.Line(check.Statement(_loop)));
            _loop.Line("return true;");
        })));
        return name;
    }

    // In a function of its own, so that only this path allocates the closure.
    private void WriteFallback()
    {
        bool isWriting = true;
        foreach (var argument in _arguments.Where(argument => _syntax.Span.Contains(argument.Code!.Syntax.Span)))
        {
            Source.Replace(argument.Code!.Syntax, () => isWriting ? _loop.ValueOf(argument) : null);
        }

        var written = (StartsOutside ? _loop.ValueOf(_arguments[0]) : "") + Source.Copy(_syntax);
        isWriting = false;
        var name = _loop.Fresh("AsWritten");
        bool isVoid = ResultType.SpecialType == SpecialType.System_Void;
        _loop.Helpers.Add(LocalFunction.Of($"{Spelling.Of(ResultType)} {name}({Parameters})", _syntax, written, givesValue: !isVoid));
        var call = $"{name}({PassedOn})";
        _loop.Line("// LINQ does not just read the items of such a source, and only LINQ itself can do the same.");
        _loop.Block(
            $"if ({string.Join(" || ", _pipeline.Exceptions.Select(condition => condition(_loop)).Distinct())})",
            () => _loop.Line(isVoid ? $"{call};\nreturn;" : $"return {call};"));
    }
}
