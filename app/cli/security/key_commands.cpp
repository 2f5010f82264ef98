#include "app/cli/configuration/configuration.h"
#include "app/cli/framework/command.h"
#include "app/cli/security/security.h"
#include "models/api/service.pb.h"
#include "models/base/bytes.h"

namespace meshdeck::cli {
namespace {

struct ExportKeyArguments {
    std::string format;
    bool isNext = false;
};

struct ImportKeyArguments {
    std::string file;
    bool replace = false;
};

void printKey(const Invocation& invocation, const api::SigningKey& key, const std::string& format)
{
    if (invocation.json)
        printJson(messageToJson(key));
    else if (format == "hex")
        printLine(toHex(asBytes(key.point())));
    else
        printRaw(format == "c" ? key.c_array() : key.pem());
    if (key.has_warning())
        printNote(toText(key.warning()));
}

Result<> exportKey(Invocation& invocation, const ExportKeyArguments& arguments)
{
    return invocation.call(api::GetKey()).and_then([&](const api::GetKey::Reply& reply) -> Result<> {
        if (arguments.isNext && !reply.has_next())
            return fail(ErrorCode::Conflict, Text::tr("There is no next key. Prepare one first."));
        printKey(invocation, arguments.isNext ? reply.next() : reply.key(), arguments.format);
        return {};
    });
}

Result<> prepareKey(Invocation& invocation, const std::string& file)
{
    api::PrepareKey request;
    if (!file.empty()) {
        const auto pem = readFile(file, 64 << 10);
        if (!pem)
            return fail(pem);
        request.set_pem(*pem);
    }
    return invocation.call(request).map([&](const auto& reply) {
        printKey(invocation, reply.key(), "pem");
        printNote(Text::tr("Put this key in your devices. Then run `key check` on them, and at last `key switch`."));
    });
}

void addKeyStepCommands(Commands& commands, CLI::App& key)
{
    auto [preparing, file] =
        commands.add(key, "prepare", Text::tr("Begin to replace it in steps: make the next key"), prepareKey);
    preparing.add_option("file", file, help(Text::tr("The private key in PEM form")));
    addKeyCheckCommand(commands, key);
    for (const bool discards : {false, true}) {
        auto [command, request] =
            commands.add<api::SettleKey>(key, discards ? "discard" : "switch",
                                         discards ? Text::tr("Keep the present key, and drop the next")
                                                  : Text::tr("Sign everything with the next key"),
                                         callAndPrintCounts);
        request.set_discard(discards);
        command.add_flag_callback(
            "--force", [&wanted = request] { wanted.set_force(true); }, help(Text::tr("Even if devices are cut off")));
    }
}

Result<> importKey(Invocation& invocation, const ImportKeyArguments& arguments)
{
    const auto pem = readFile(arguments.file, 64 << 10);
    if (!pem)
        return fail(pem);
    api::ImportKey request;
    request.set_pem(*pem);
    request.set_replace(arguments.replace);
    return invocation.call(request).map([&](const auto& reply) { printKey(invocation, reply.key(), "pem"); });
}

} // namespace

void addKeyCommands(Commands& commands)
{
    CLI::App& group = commands.group("key", Text::tr("The key that signs what devices are sent"));
    auto [exporting, exported] =
        commands.add(group, "export", Text::tr("Print the public key to put in devices"), exportKey);
    exporting.add_option("--format", exported.format, help(Text::tr("PEM, the point in hex, or a C array")))
        ->check(CLI::IsMember({"pem", "hex", "c"}));
    exporting.add_flag("--next", exported.isNext, help(Text::tr("The key that is to replace it")));
    addKeyStepCommands(commands, group);
    auto [importing, arguments] =
        commands.add(group, "import", Text::tr("Sign with a P-256 private key of your own"), importKey);
    importing.add_option("file", arguments.file, help(Text::tr("The private key in PEM form")))->required();
    importing.add_flag("--replace", arguments.replace,
                       help(Text::tr("Even if devices have registered under the present key")));
}

} // namespace meshdeck::cli
