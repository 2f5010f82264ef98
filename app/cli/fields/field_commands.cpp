#include "app/cli/fields/fields.h"
#include "models/fields/schemas.h"
#include "models/views/display.h"
#include "models/views/field_format.h"

namespace meshdeck::cli {
namespace {

struct LoadArguments {
    std::string file;
    std::vector<std::string> bindings;
    std::vector<std::string> folders;
};

struct FieldArguments {
    api::Field field;
    bool report = false;
};

Result<> loadSchema(Invocation& invocation, const LoadArguments& arguments)
{
    QStringList folders;
    for (const std::string& folder : arguments.folders)
        folders << toText(folder);
    const auto schema = fields::readSchema(toText(arguments.file), folders);
    if (!schema)
        return fail(schema);
    api::SaveSchema request;
    *request.mutable_schema() = *schema;
    for (const api::Setting& given : settingsFrom(arguments.bindings)) {
        api::VendorSchema::Binding& binding = *request.mutable_schema()->add_tlvs();
        binding.set_tlv(given.name());
        binding.set_message(given.value());
    }
    return invocation.call(request).map([&](const api::SaveSchema::Reply& reply) {
        printRows(invocation, reply.tlvs(), {"TLV", Text::tr("Message")},
                  [](const auto& binding) { return views::Fact{{toText(binding.tlv()), toText(binding.message())}}; });
    });
}

Result<> listSchemas(Invocation& invocation)
{
    return invocation.call(api::ListSchemas()).map([&](api::ListSchemas::Reply reply) {
        for (api::VendorSchema& schema : *reply.mutable_schemas()) {
            for (api::VendorSchema::File& file : *schema.mutable_files())
                file.clear_content();
        }
        printRows(invocation, reply.schemas(), views::schemaColumns(), views::schemaRow);
    });
}

Result<> putInReports(Invocation& invocation, const api::Field& field)
{
    const auto settings = invocation.call(api::GetSettings());
    const auto groups = invocation.call(api::ListGroups());
    if (!settings || !groups)
        return settings ? fail(groups) : fail(settings);
    const views::ReportChanges changes = views::changesToReport(field, *settings, *groups);
    if (const auto changed = changes.settings ? invocation.call(*changes.settings) : api::ChangeSettings::Reply();
        !changed)
        return fail(changed);
    for (const api::SaveGroup& group : changes.groups) {
        if (const auto saved = invocation.call(group); !saved)
            return failIn(toText(group.name()), saved);
    }
    return {};
}

Result<> reportField(Invocation& invocation, const std::string& name)
{
    const auto listed = invocation.call(api::ListFields());
    if (!listed)
        return fail(listed);
    const auto field = std::ranges::find(listed->fields(), toText(name).toLower().toStdString(), &api::Field::name);
    if (field == listed->fields().end())
        return fail(ErrorCode::NotFound, Text::tr("No field “%1” has been added.").arg(toText(name)));
    return putInReports(invocation, *field).map([&] {
        if (invocation.json)
            printJson(QJsonObject());
    });
}

Result<> addOneField(Invocation& invocation, const FieldArguments& arguments)
{
    api::AddField request;
    *request.mutable_field() = arguments.field;
    const auto reply = invocation.call(request);
    if (!reply)
        return fail(reply);
    api::Field field = reply->field();
    if (arguments.report) {
        if (const Result<> reported = putInReports(invocation, field); !reported)
            return fail(reported.error().code,
                        Text::tr("The field is added, but not to the reports. %1").arg(reported.error().message));
        field.clear_not_reported_by();
    }
    if (invocation.json)
        printJson(messageToJson(field));
    invocation.learnVendorTlvs();
    if (!field.not_reported_by().empty())
        printNote(views::unreportedText(field) + ' ' +
                  Text::tr("To add it, run: meshdeck-cli fields report %1").arg(toText(field.name())));
    return {};
}

Result<> listFields(Invocation& invocation, const bool& suggestions)
{
    return invocation.call(api::ListFields()).map([&](const api::ListFields::Reply& reply) {
        if (!invocation.json)
            invocation.learnVendorTlvs();
        printRows(invocation, suggestions ? reply.suggestions() : reply.fields(), views::fieldColumns(),
                  views::fieldRow);
    });
}

Result<> summarize(Invocation& invocation, const api::SummarizeField& request)
{
    return invocation.call(request).map([&](const api::SummarizeField::Reply& reply) {
        if (invocation.json) {
            printJson(messageToJson(reply));
            return;
        }
        printLine(Text::tr("%1 of %2 devices have a value.")
                      .arg(formatCount(reply.devices()), formatCount(reply.matching())));
        if (reply.devices() == 0)
            return;
        std::vector<views::Fact> rows;
        for (const auto& [name, value] : {std::pair(Text::tr("Minimum"), reply.min()),
                                          {Text::tr("Median"), reply.median()},
                                          {Text::tr("Mean"), reply.mean()},
                                          {Text::tr("Maximum"), reply.max()}})
            rows.push_back({{name, views::formatValue(value)}});
        for (const api::SummarizeField::Entry& entry : reply.top())
            rows.push_back({{toText(entry.eid() + ' ' + entry.name()), views::formatValue(entry.value())}});
        printFacts(rows);
    });
}

void declareAdd(Commands& commands, CLI::App& group)
{
    auto [add, given] =
        commands.add(group, "add", Text::tr("Make a field of a TLV's number or of an observed reading"), addOneField);
    api::Field& field = given.field;
    addTextOption(add, "name", *field.mutable_name())->required();
    addTextOption(add, "source", *field.mutable_source(),
                  Text::tr("TLV.FIELD[.FIELD] or senml:NAME; a suggested field needs none"));
    add.add_flag_callback(
        "--counter", [&field] { field.set_counter(true); }, help(Text::tr("It only rises; chart its increase")));
    addTextOption(add, "--unit", *field.mutable_unit());
    add.add_option_function<double>(
        "--scale", [&field](double scale) { field.set_scale(scale); }, help(Text::tr("Multiply each value by this")));
    addEnumOption(add, "--pick", field, &api::Field::set_pick);
    add.add_flag("--report", given.report, help(Text::tr("Also add its TLV to the reports")));
}

} // namespace

void addFieldCommands(Commands& commands)
{
    CLI::App& group =
        commands.group("fields", Text::tr("Any value of a device as a column, a filter term and a chart"));
    auto [list, suggestions] = commands.add(group, "list", Text::tr("List the added fields"), listFields);
    list.add_flag("--suggestions", suggestions, help(Text::tr("List useful ones that can be added by their name")));
    declareAdd(commands, group);
    auto [report, name] = commands.add(group, "report", Text::tr("Add a field's TLV to all reports"), reportField);
    addTextOption(report, "name", name)->required();
    addCommandWithName<api::RemoveField>(commands, group, "remove", Text::tr("Delete a field with its values"));

    auto [summary, asked] =
        commands.add(group, "summary", Text::tr("A number's figures and top ten over devices"), summarize);
    addTextOption(summary, "field", *asked.mutable_field(), Text::tr("Such as rssi or field.battery"))->required();
    addTextOption(summary, "--filter", *asked.mutable_filter())->check(isFilter());
    summary.add_flag_callback("--lowest", [&request = asked] { request.set_lowest(true); });

    auto [load, loading] = commands.add(group, "load", Text::tr("Load a device maker's .proto file"), loadSchema);
    load.add_option("file", loading.file)->required();
    load.add_option("--tlv", loading.bindings, help(Text::tr("Such as e32473.16=package.Message; can be repeated")))
        ->type_name("TLV=MESSAGE")
        ->allow_extra_args(false)
        ->check(isAssignment());
    load.add_option("-I,--include", loading.folders, help(Text::tr("Where else to look for imports")))
        ->type_name("DIR")
        ->allow_extra_args(false);
    commands.add(group, "files", Text::tr("List the .proto files that are loaded"), listSchemas);
    addCommandWithName<api::RemoveSchema>(commands, group, "unload", Text::tr("Unload a .proto file"));
}

} // namespace meshdeck::cli
