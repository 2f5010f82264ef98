#include "models/protocol/csmp/proto_source.h"

#include "models/base/text.h"

#include <QStringDecoder>

#include <google/protobuf/io/tokenizer.h>
#include <google/protobuf/io/zero_copy_stream_impl_lite.h>

namespace meshdeck::csmp {
namespace {

namespace pb = google::protobuf;

/// Protobuf counts lines from 0, and gives -1 if it knows none.
Error errorAt(const std::string& file, int line, const std::string& message)
{
    const QString cause = toText(message).left(300);
    return {line < 0 ? toText(file) + ": " + cause
                     : Text::tr("%1, line %2: %3").arg(toText(file), QString::number(line + 1), cause)};
}

struct SyntaxErrors final : pb::io::ErrorCollector {
    std::string file;
    std::optional<Error> first;

    void AddError(int line, int /*column*/, const std::string& message) override
    {
        if (!first)
            first = errorAt(file, line, message);
    }
};

struct TypeErrors final : pb::DescriptorPool::ErrorCollector {
    const pb::compiler::SourceLocationTable* lines = nullptr;
    std::optional<Error> first;

    void AddError(const std::string& file, const std::string& /*element*/, const pb::Message* descriptor,
                  ErrorLocation location, const std::string& message) override
    {
        int line = -1;
        int column = 0;
        if (!lines->Find(descriptor, location, &line, &column))
            lines->Find(descriptor, NAME, &line, &column);
        if (!first)
            first = errorAt(file, line, message);
    }
};

std::string withoutByteOrderMark(const std::string& text)
{
    const QByteArrayView bytes(text.data(), std::ssize(text));
    const auto encoding = QStringConverter::encodingForData(bytes);
    return encoding ? QString(QStringDecoder(*encoding).decode(bytes)).toStdString() : text;
}

/// The parser calls itself for each nested block, without a limit.
void checkNesting(const std::string& text, SyntaxErrors& errors)
{
    constexpr int deepest = 30;
    pb::io::ArrayInputStream stream(text.data(), static_cast<int>(text.size()));
    pb::io::Tokenizer tokens(&stream, &errors);
    for (int depth = 0; !errors.first && tokens.Next();) {
        if (tokens.current().text == "{")
            ++depth;
        else if (tokens.current().text == "}")
            depth = std::max(depth - 1, 0);
        if (depth > deepest)
            errors.AddError(tokens.current().line, 0,
                            Text::tr("Blocks are nested more than %1 deep.").arg(deepest).toStdString());
    }
}

template <typename Element>
void dropOptions(Element& element)
{
    if (!element.has_options())
        return;
    auto& options = *element.mutable_options()->mutable_uninterpreted_option();
    for (int index = options.size() - 1; index >= 0; --index) {
        const pb::UninterpretedOption::NamePart& name = options[index].name(0);
        if (name.is_extension() || (name.name_part() != "packed" && name.name_part() != "allow_alias"))
            options.DeleteSubrange(index, 1);
    }
}

void simplify(pb::EnumDescriptorProto& type)
{
    dropOptions(type);
    for (pb::EnumValueDescriptorProto& value : *type.mutable_value())
        dropOptions(value);
}

void simplify(pb::DescriptorProto& type)
{
    dropOptions(type);
    type.clear_extension();
    for (pb::FieldDescriptorProto& field : *type.mutable_field())
        dropOptions(field);
    for (pb::OneofDescriptorProto& choice : *type.mutable_oneof_decl())
        dropOptions(choice);
    for (pb::DescriptorProto::ExtensionRange& range : *type.mutable_extension_range())
        dropOptions(range);
    for (pb::EnumDescriptorProto& inner : *type.mutable_enum_type())
        simplify(inner);
    for (pb::DescriptorProto& inner : *type.mutable_nested_type())
        simplify(inner);
}

} // namespace

Result<std::unique_ptr<ProtoSource>> ProtoSource::parse(const std::string& name, const std::string& text)
{
    const std::string plain = withoutByteOrderMark(text);
    SyntaxErrors errors;
    errors.file = name;
    checkNesting(plain, errors);
    if (errors.first)
        return fail(*errors.first);

    auto source = std::make_unique<ProtoSource>();
    const pb::LogSilencer silencer; // It would write to the terminal that a file without `syntax` is proto2.
    pb::io::ArrayInputStream stream(plain.data(), static_cast<int>(plain.size()));
    pb::io::Tokenizer tokens(&stream, &errors);
    pb::compiler::Parser parser;
    parser.RecordErrorsTo(&errors);
    parser.RecordSourceLocationsTo(&source->lines);
    if (!parser.Parse(&tokens, &source->file) || errors.first)
        return fail(errors.first.value_or(errorAt(name, -1, "?")));
    source->file.set_name(name);
    source->file.clear_source_code_info();
    return source;
}

void ProtoSource::keepOnlyTypes()
{
    file.clear_options();
    file.clear_service();
    file.clear_extension();
    for (pb::EnumDescriptorProto& type : *file.mutable_enum_type())
        simplify(type);
    for (pb::DescriptorProto& type : *file.mutable_message_type())
        simplify(type);
}

Result<const pb::FileDescriptor*> ProtoSource::buildIn(pb::DescriptorPool& pool) const
{
    TypeErrors errors;
    errors.lines = &lines;
    if (const pb::FileDescriptor* built = pool.BuildFileCollectingErrors(file, &errors))
        return built;
    return fail(errors.first.value_or(errorAt(file.name(), -1, "?")));
}

} // namespace meshdeck::csmp
