using System.Reflection;
using System.Reflection.Emit;

namespace CncRoughing.StartupProfile;

/// <summary>
/// Writes a profile for the ReadyToRun compiler, whose MIbcProfileParser describes the format. It is an assembly that is never run, with two
/// global methods. A group names each method of the profile, and the dictionary names the group and the assemblies that it belongs to.
/// </summary>
internal static class MibcFile
{
    private const string Name = "startup";

    // The group is read only if these are compiled, as they are in the single file.
    private const string AssembliesOfGroup = "System.Private.CoreLib;";

    public static void Write(string path, IEnumerable<MethodBase> methods)
    {
        var assembly = new PersistedAssemblyBuilder(new(Name), typeof(object).Assembly);
        var module = assembly.DefineDynamicModule(Name);
        MethodBuilder Global(string name) => module.DefineGlobalMethod(name, MethodAttributes.Public | MethodAttributes.Static, null, null);

        var group = Global("Group");
        var listing = group.GetILGenerator();
        foreach (var method in methods)
        {
            if (method is ConstructorInfo constructor)
                listing.Emit(OpCodes.Ldtoken, module.GetMethodMetadataToken(constructor));
            else
                listing.Emit(OpCodes.Ldtoken, (MethodInfo)method);
            listing.Emit(OpCodes.Pop);
        }

        var dictionary = Global("AssemblyDictionary").GetILGenerator();
        dictionary.Emit(OpCodes.Ldstr, AssembliesOfGroup);
        dictionary.Emit(OpCodes.Ldtoken, group);
        dictionary.Emit(OpCodes.Pop);
        module.CreateGlobalFunctions();
        assembly.Save(path);
    }
}
