#include "app/cli/framework/command.h"
#include "app/cli/framework/output.h"
#include "app/cli/security/security.h"
#include "models/base/files.h"
#include "models/keyring/group_material.h"
#include "models/views/path_format.h"

#include <QFile>

namespace meshdeck::cli {

namespace {

struct GroupKeyArguments {
    api::SaveGroupKeys request;
    std::string file;
};

Result<> saveGroupKeys(Invocation& invocation, const GroupKeyArguments& arguments)
{
    api::SaveGroupKeys request = arguments.request;
    if (request.source_case() == api::SaveGroupKeys::SOURCE_NOT_SET) {
        const auto content = readFile(arguments.file, keyring::maxGroupFileSize);
        if (!content)
            return fail(content);
        request.set_file(*content);
    }
    return invocation.call(request).map([&](const api::SaveGroupKeys::Reply& reply) {
        if (invocation.json)
            printJson(messageToJson(reply.credential()));
        else
            printLine(views::factOf(reply.credential()).cells.join(", "));
        if (request.has_rekey())
            printNote(Text::tr("Members read nothing more until they have the new file, from `credentials export`."));
    });
}

Result<> exportGroupKeys(Invocation& invocation, const GroupKeyArguments& arguments)
{
    api::ExportGroupKeys request;
    request.set_name(arguments.request.name());
    return invocation.call(request)
        .and_then([&](const auto& reply) {
            return writeWholeFile(QFile::decodeName(arguments.file.c_str()), QByteArray::fromStdString(reply.file()),
                                  Readers::OnlyOwner);
        })
        .map([&] {
            if (invocation.json)
                printJson(QJsonObject{{"exported", 1}});
        });
}

} // namespace

void addGroupKeyCommands(Commands& commands, CLI::App& credentials)
{
    auto [create, created] =
        commands.add(credentials, "new-group", Text::tr("Make the key material of an OSCORE group"), saveGroupKeys);
    api::SaveGroupKeys::Fresh& wish = *created.request.mutable_create();
    wish.set_signature_algorithm(static_cast<int>(oscore::SignatureAlgorithm::EdDsa));
    create.add_option("name", *created.request.mutable_name())->required();
    create
        .add_option_function<std::string>(
            "--signature",
            [&wish](const std::string& name) {
                wish.set_signature_algorithm(static_cast<int>(name == "es256" ? oscore::SignatureAlgorithm::Es256
                                                                              : oscore::SignatureAlgorithm::EdDsa));
            })
        ->transform(CLI::IsMember({"ed25519", "es256"}, CLI::ignore_case));
    create.add_option("--join-uri", *wish.mutable_join_uri(), help(Text::tr("Where clients are told to get the keys")));

    auto [read, toRead] =
        commands.add(credentials, "import", Text::tr("Read an OSCORE group from a file"), saveGroupKeys);
    read.add_option("file", toRead.file)->required();
    read.add_option("--name", *toRead.request.mutable_name(), help(Text::tr("If not the name in the file")));

    auto [write, toWrite] =
        commands.add(credentials, "export", Text::tr("Write an OSCORE group's file for its members"), exportGroupKeys);
    write.add_option("name", *toWrite.request.mutable_name())->required();
    write.add_option("file", toWrite.file)->required();

    auto [rekey, renewed] =
        commands.add(credentials, "rekey", Text::tr("Give an OSCORE group a new secret"), saveGroupKeys);
    renewed.request.set_rekey(true);
    rekey.add_option("name", *renewed.request.mutable_name())->required();
}

} // namespace meshdeck::cli
