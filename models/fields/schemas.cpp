#include "models/fields/schemas.h"

#include "models/base/files.h"
#include "models/base/text.h"

#include <QDir>
#include <QFileInfo>

namespace meshdeck::fields {
namespace {

/// Empty if it is nowhere. A file from elsewhere cannot have us send anything but .proto files.
QString findImport(const QString& name, const QStringList& folders, const QDir& beside)
{
    if (!name.endsWith(".proto") || name.startsWith("google/protobuf/"))
        return {};
    for (const QString& folder : folders) {
        if (const QFileInfo file(QDir(folder).filePath(name)); file.isFile())
            return file.filePath();
    }
    const QFileInfo flattened(beside.filePath(QFileInfo(name).fileName()));
    return flattened.isFile() ? flattened.filePath() : QString();
}

} // namespace

Result<api::VendorSchema> readSchema(const QString& path, const QStringList& importFolders)
{
    const QFileInfo mainFile(path);
    QStringList folders = importFolders;
    for (QDir folder = mainFile.absoluteDir(); !folders.contains(folder.path()); folder.cdUp())
        folders << folder.path();

    api::VendorSchema schema;
    schema.set_name(mainFile.fileName().toStdString());
    std::vector<std::pair<std::string, QString>> wanted{{schema.name(), path}};
    // One more than the limit is read, so that loading it says what is wrong.
    for (std::size_t next = 0; next < wanted.size() && next <= csmp::TlvTypes::maxFiles; ++next) {
        const auto content = readWholeFile(wanted[next].second, csmp::TlvTypes::maxBytes);
        if (!content)
            return fail(content);
        api::VendorSchema::File& file = *schema.add_files();
        file.set_name(wanted[next].first);
        file.set_content(content->toStdString());
        const auto imports = csmp::importsOf(file.name(), file.content());
        if (!imports)
            return fail(imports);
        for (const std::string& name : *imports) {
            const QString found = findImport(toText(name), folders, mainFile.absoluteDir());
            if (!found.isEmpty() && std::ranges::count(wanted, name, &std::pair<std::string, QString>::first) == 0)
                wanted.emplace_back(name, found);
        }
    }
    return schema;
}

Result<csmp::TlvTypes> typesOf(const api::VendorSchema& schema)
{
    constexpr int mostBindings = 256;
    if (schema.tlvs_size() > mostBindings)
        return fail(ErrorCode::Limit, Text::tr("A .proto file can describe at most %1 TLVs.").arg(mostBindings));
    csmp::ProtoFiles files;
    for (const api::VendorSchema::File& file : schema.files())
        files[file.name()] = file.content();
    std::map<csmp::TlvId, QString> messages;
    for (const api::VendorSchema::Binding& binding : schema.tlvs()) {
        const auto id = csmp::TlvId::fromString(toText(binding.tlv()).trimmed().toLower().toStdString());
        if (!id)
            return fail(Text::tr("“%1” is no TLV. A vendor's is written like e32473.16, with its enterprise number "
                                 "and its subtype.")
                            .arg(toText(binding.tlv())));
        messages[*id] = toText(binding.message()).trimmed();
    }
    return csmp::TlvTypes::load(schema.name(), files, messages);
}

std::vector<csmp::TlvTypes> typesOf(const api::ListSchemas::Reply& listed)
{
    std::vector<csmp::TlvTypes> all;
    for (const api::VendorSchema& schema : listed.schemas()) {
        if (const auto types = typesOf(schema))
            all.push_back(*types);
    }
    return all;
}

} // namespace meshdeck::fields
