using System.Reflection;
using System.Reflection.Emit;

namespace Functional.Tests.Sequences;

/// <summary>Native AOT gives up on long pipelines if a member of <c>Seq&lt;,&gt;</c> can lead to a larger <c>Seq&lt;,&gt;</c>.</summary>
public class NativeAotTests
{
    private static readonly Type Definition = typeof(Seq<,>);

    private static readonly MethodInfo[] Members = Definition.GetMethods(
        BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly);

    [Fact]
    public void No_member_of_Seq_returns_a_pipeline_built_on_it() => Assert.DoesNotContain(
        Members,
        member => member.ReturnType.Name == Definition.Name && member.ReturnType.GenericTypeArguments.Any(MentionsThePipeline));

    [Fact]
    public void No_member_of_Seq_calls_an_extension_method_of_Seq()
    {
        var calls = Members.SelectMany(GenericCallsOf).ToList();
        Assert.Contains(calls, call => call.Name == "Drain");
        Assert.DoesNotContain(calls, call => call.IsStatic && call.GetParameters() is [var first, ..] && first.ParameterType.Name == Definition.Name);
    }

    private static bool MentionsThePipeline(Type type) => type.IsGenericTypeParameter || type.GenericTypeArguments.Any(MentionsThePipeline);

    // A call is its opcode and a four-byte token, whose last byte says that the method is generic.
    private static IEnumerable<MethodBase> GenericCallsOf(MethodInfo method)
    {
        const byte MethodSpec = 0x2B;
        byte[] code = method.GetMethodBody()!.GetILAsByteArray()!;
        for (int i = 0; i + 4 < code.Length; i++)
        {
            if (code[i] == OpCodes.Call.Value && code[i + 4] == MethodSpec)
            {
                yield return method.Module.ResolveMethod(BitConverter.ToInt32(code, i + 1), Definition.GetGenericArguments(), method.GetGenericArguments())!;
                i += 4;
            }
        }
    }
}
