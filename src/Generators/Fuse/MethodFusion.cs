using Functional.Generators.Fuse.Chains;
using Functional.Generators.Fuse.Functions;
using Functional.Generators.Fuse.Linq;
using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;
using Functional.Generators.Fuse.Reading;
using Functional.Generators.Fuse.Writing;
using Functional.Generators.Twins;
using Microsoft.CodeAnalysis.Operations;

namespace Functional.Generators.Fuse;

/// <summary>Plans and writes the pipelines of one method. The generator keeps the text, and the analyzer the reasons.</summary>
internal sealed class MethodFusion
{
    private readonly Twin _twin;
    private readonly MethodVariables _variables;
    private readonly List<Pipeline> _pipelines = [];
    private readonly Dictionary<IOperation, string> _reasons = [];

    public MethodFusion(Twin twin, CancellationToken cancellation)
    {
        _twin = twin;
        _variables = new MethodVariables(twin.Method.Syntax, twin.Method.Model);

        // Inner pipelines first, so that an outer one copies them already fused.
        foreach (var end in twin.Method.Operation.Descendants().Where(IsEnd).OrderBy(end => end.Syntax.Span.Length))
        {
            cancellation.ThrowIfCancellationRequested();
            if (Plan(end) is { } pipeline)
            {
                _pipelines.Add(pipeline);
            }
        }
    }

    public Twin Twin => _twin;

    public IReadOnlyList<Pipeline> Pipelines => _pipelines;

    /// <summary>Why a call stays as written, for those that were considered.</summary>
    public IReadOnlyDictionary<IOperation, string> Reasons => _reasons;

    /// <summary>Replaces each pipeline in the twin. One that cannot be written is dropped from <see cref="Pipelines"/>.</summary>
    public void Write()
    {
        var conditionals = new NullConditionals(_twin);
        foreach (var pipeline in _pipelines.ToList())
        {
            try
            {
                Respelling.Apply(pipeline, _twin.Source, _variables);
                if (pipeline.Operation is IForEachLoopOperation)
                {
                    ForeachWriter.Write(pipeline, _twin);
                }
                else
                {
                    CallWriter.Write(pipeline, _twin, _variables, conditionals);
                }
            }
            catch (NotFusableException obstacle)
            {
                _pipelines.Remove(pipeline);
                _reasons[LastCall(pipeline.Operation)] = obstacle.Message;
            }
        }
    }

    public static bool IsInExpressionTree(IOperation operation)
    {
        for (var outer = operation; outer is not null; outer = outer.Parent)
        {
            if (outer is IAnonymousFunctionOperation { Parent: not IDelegateCreationOperation and { Type.ContainingNamespace.Name: "Expressions" } })
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsEnd(IOperation operation) => operation switch
    {
        IForEachLoopOperation or ICollectionExpressionOperation => CallReadBy(operation) is { } call && OperatorTable.For(call).Steps[call.Signature] is not null,
        IInvocationOperation or ITranslatedQueryOperation when ChainCall.IsWholeChain(operation) => !IsInExpressionTree(operation),
        IInvocationOperation => OperatorCall.Of(operation) is { } call && OperatorTable.For(call).Sinks[call.Signature] is not null && !IsInExpressionTree(operation),
        _ => false,
    };

    private static OperatorCall? CallReadBy(IOperation end) => Consumers.SequenceOf(end) is { } items ? OperatorCall.Of(OperatorCall.Unconverted(items)) : null;

    private static IOperation LastCall(IOperation end) => CallReadBy(end)?.Operation ?? ChainCall.Of(end)?.Operation ?? end;

    // Each obstacle leaves one more call, and all before it, as written. What follows that call is tried again.
    private Pipeline? Plan(IOperation end)
    {
        while (true)
        {
            try
            {
                var reader = new PipelineReader(_variables, _reasons.ContainsKey);
                if (ChainCall.Of(end) is not null)
                {
                    return reader.ReadChain(end);
                }

                if (reader.Read(end) is not { } pipeline)
                {
                    return null;
                }

                bool canFallBack = end is not IForEachLoopOperation && pipeline.Setup.OfType<Argument>().All(argument => argument.Code is not null);
                pipeline = Shortcuts.Match(pipeline, canFallBack);
                return Surroundings.Optimizes(_twin) ? Merger.Merge(pipeline) : pipeline;
            }
            catch (NotFusableException obstacle)
            {
                bool isHopeless = obstacle.Call is null || obstacle.Call == end || _reasons.ContainsKey(obstacle.Call);
                var call = isHopeless ? LastCall(end) : obstacle.Call!;
                if (!_reasons.ContainsKey(call))
                {
                    _reasons[call] = obstacle.Message;
                }

                if (isHopeless)
                {
                    return null;
                }
            }
        }
    }
}
