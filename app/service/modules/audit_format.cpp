#include "app/service/modules/audit_format.h"

#include "models/base/eui64.h"

namespace meshdeck::service {

QString listOf(const google::protobuf::RepeatedPtrField<std::string>& texts)
{
    QStringList items;
    for (int i = 0; i < std::min(texts.size(), 5); ++i)
        items << toText(texts[i]);
    return items.join(", ") + (texts.size() > 5 ? ", …" : "");
}

QString listOf(const google::protobuf::RepeatedField<std::uint64_t>& numbers)
{
    google::protobuf::RepeatedPtrField<std::string> texts;
    for (const std::uint64_t number : numbers)
        texts.Add(std::to_string(number));
    return listOf(texts);
}

Phrase subjectsIn(const api::Selection& selection)
{
    QStringList parts;
    for (int i = 0; i < std::min(selection.eids_size(), 5); ++i)
        parts << Eui64{selection.eids(i)}.toString();
    if (selection.eids_size() > 5)
        parts << "…";
    if (!selection.filter().empty())
        parts << toText(selection.filter());
    return parts.isEmpty() ? Text::phrase("all devices") : Phrase::verbatim(parts.join(", "));
}

QString changesIn(const google::protobuf::RepeatedPtrField<api::Setting>& settings)
{
    QStringList changes;
    for (const api::Setting& setting : settings)
        changes << toText(setting.name() + '=' + setting.value());
    return changes.join(", ");
}

QString titleOf(const api::Image& image)
{
    return toText(image.hardware() + ' ' + image.version());
}

} // namespace meshdeck::service
