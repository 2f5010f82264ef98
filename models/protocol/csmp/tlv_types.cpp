#include "models/protocol/csmp/tlv_types.h"

#include "models/base/text.h"
#include "models/protocol/csmp/proto_source.h"
#include "models/protocol/csmp/tlvs.pb.h"

#include <QFile>

#include <google/protobuf/dynamic_message.h>

#include <set>

namespace meshdeck::csmp {

struct TlvTypes::Pool {
    google::protobuf::DescriptorPool descriptors;
    google::protobuf::DynamicMessageFactory factory;
};

namespace {

using google::protobuf::DescriptorPool;
using google::protobuf::FileDescriptor;
using google::protobuf::FileDescriptorProto;

/// For files such as google/protobuf/timestamp.proto. False if the library has no such file.
bool addWellKnown(DescriptorPool& pool, const std::string& name)
{
    const FileDescriptor* known =
        name.starts_with("google/protobuf/") ? DescriptorPool::generated_pool()->FindFileByName(name) : nullptr;
    if (!known)
        return false;
    for (int index = 0; index < known->dependency_count(); ++index)
        addWellKnown(pool, known->dependency(index)->name());
    FileDescriptorProto copy;
    known->CopyTo(&copy);
    return pool.BuildFile(copy) != nullptr;
}

/// Builds a file after those that it imports.
class ImportResolver {
public:
    ImportResolver(DescriptorPool& pool, const ProtoFiles& files) : m_pool(pool), m_files(files) {}

    Result<> build(const std::string& name)
    {
        if (m_pool.FindFileByName(name) || addWellKnown(m_pool, name))
            return {};
        if (!m_begun.insert(name).second)
            return fail(Text::tr("%1 imports itself, directly or through other files.").arg(toText(name)));
        const auto text = m_files.find(name);
        if (text == m_files.end())
            m_missing << toText(name);
        const auto source = ProtoSource::parse(name, text == m_files.end() ? std::string() : text->second);
        if (!source)
            return fail(source);
        for (const std::string& imported : (*source)->file.dependency()) {
            if (Result<> built = build(imported); !built)
                return built;
        }
        (*source)->keepOnlyTypes();
        const auto file = (*source)->buildIn(m_pool);
        if (!file && !m_missing.isEmpty() && file.error().message.contains("not defined"))
            return fail(file.error().message + ' ' +
                        Text::tr("These imports were not found: %1.").arg(m_missing.join(", ").left(300)));
        return file.map([this](const FileDescriptor* built) { lastFirst.insert(lastFirst.begin(), built); });
    }

    std::vector<const FileDescriptor*> lastFirst;

private:
    DescriptorPool& m_pool;
    const ProtoFiles& m_files;
    std::set<std::string> m_begun;
    QStringList m_missing;
};

void addNames(QStringList& names, const google::protobuf::Descriptor& type)
{
    if (!type.options().map_entry())
        names << toText(type.full_name());
    for (int index = 0; index < type.nested_type_count(); ++index)
        addNames(names, *type.nested_type(index));
}

} // namespace

TlvTypes::TlvTypes() : m_pool(std::make_shared<Pool>()) {}

TlvTypes TlvTypes::readBuiltIn()
{
    QFile resource(":/cisco/tlvs.proto");
    const auto cisco =
        ProtoSource::parse("cisco", resource.open(QFile::ReadOnly) ? resource.readAll().toStdString() : "?");
    if (!cisco)
        qFatal("%s", qPrintable(cisco.error().message));
    ProtoSource whole;
    DeviceID::descriptor()->file()->CopyTo(&whole.file);
    auto& messages = *whole.file.mutable_message_type();
    for (const google::protobuf::DescriptorProto& more : (*cisco)->file.message_type()) {
        const auto same = std::ranges::find(messages, more.name(), &google::protobuf::DescriptorProto::name);
        (same == messages.end() ? *messages.Add() : *same).MergeFrom(more);
    }

    TlvTypes types;
    addWellKnown(types.m_pool->descriptors, whole.file.dependency(0));
    const auto file = whole.buildIn(types.m_pool->descriptors);
    if (!file)
        qFatal("%s", qPrintable(file.error().message));
    for (int index = 0; index < (*file)->message_type_count(); ++index) {
        const google::protobuf::Descriptor* type = (*file)->message_type(index);
        if (type->options().HasExtension(tlv_type))
            types.m_types.emplace(TlvId{type->options().GetExtension(tlv_type)}, type);
    }
    return types;
}

const TlvTypes& TlvTypes::builtIn()
{
    static const TlvTypes types = readBuiltIn();
    return types;
}

Result<> TlvTypes::bind(const TlvId& id, const QString& message)
{
    if (const auto known = builtIn().all().find(id); known != builtIn().all().end())
        return fail(ErrorCode::Conflict, Text::tr("TLV %1 is CSMP's own %2. A vendor's TLV is written like e32473.16.")
                                             .arg(toText(id.toString()), toText(known->second->name())));
    QStringList fitting;
    for (const QString& name : m_names) {
        if (name.endsWith('.' + message, Qt::CaseInsensitive) || name.compare(message, Qt::CaseInsensitive) == 0)
            fitting << name;
    }
    if (fitting.contains(message))
        fitting = {message};
    if (fitting.isEmpty())
        return fail(
            ErrorCode::NotFound,
            Text::tr("There is no message “%1”. The files have: %2.").arg(message, m_names.mid(0, 20).join(", ")));
    if (fitting.size() > 1)
        return fail(Text::tr("“%1” can mean any of these: %2.").arg(message, fitting.mid(0, 20).join(", ")));
    m_types[id] = m_pool->descriptors.FindMessageTypeByName(fitting.front().toStdString());
    return {};
}

Result<TlvTypes> TlvTypes::load(const std::string& mainFile, const ProtoFiles& files,
                                const std::map<TlvId, QString>& messages)
{
    std::size_t bytes = 0;
    for (const auto& [name, text] : files)
        bytes += name.size() + text.size();
    if (files.size() > maxFiles || bytes > maxBytes)
        return fail(
            ErrorCode::Limit,
            Text::tr("A .proto file and its imports can be at most %1 files, with 1 MiB in all.").arg(maxFiles));

    TlvTypes types;
    ImportResolver resolver(types.m_pool->descriptors, files);
    if (const Result<> built = resolver.build(mainFile); !built)
        return fail(built);
    for (const FileDescriptor* file : resolver.lastFirst) {
        for (int index = 0; index < file->message_type_count(); ++index)
            addNames(types.m_names, *file->message_type(index));
    }
    if (types.m_names.isEmpty())
        return fail(Text::tr("%1 has no message.").arg(toText(mainFile)));
    for (const auto& [id, message] : messages) {
        if (const Result<> bound = types.bind(id, message); !bound)
            return fail(bound);
    }
    return types;
}

std::shared_ptr<google::protobuf::Message> TlvTypes::newValue(const TlvId& id) const
{
    const auto found = m_types.find(id);
    if (found == m_types.end())
        return nullptr;
    return {m_pool->factory.GetPrototype(found->second)->New(),
            [pool = m_pool](const google::protobuf::Message* value) { delete value; }};
}

Result<std::vector<std::string>> importsOf(const std::string& name, const std::string& text)
{
    return ProtoSource::parse(name, text).map([](const std::unique_ptr<ProtoSource>& source) {
        return std::vector(source->file.dependency().begin(), source->file.dependency().end());
    });
}

} // namespace meshdeck::csmp
