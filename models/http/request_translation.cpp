#include "models/http/translation.h"

#include "models/api/devices.pb.h"
#include "models/api/firmware.pb.h"
#include "models/api/incidents.pb.h"
#include "models/api/inventory.pb.h"
#include "models/api/roll_calls.pb.h"
#include "models/base/json_message.h"
#include "models/base/text.h"
#include "models/http/paging.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace meshdeck::http {
namespace {

using google::protobuf::DynamicCastToGenerated;
using google::protobuf::FieldDescriptor;
using google::protobuf::Message;

int nestingOf(std::string_view json)
{
    int deepest = 0;
    int depth = 0;
    bool isInString = false;
    for (std::size_t at = 0; at < json.size(); ++at) {
        const char character = json[at];
        if (character == '\\')
            ++at;
        else if (character == '"')
            isInString = !isInString;
        else if (!isInString && (character == '{' || character == '['))
            deepest = std::max(deepest, ++depth);
        else if (!isInString && (character == '}' || character == ']'))
            --depth;
    }
    return deepest;
}

Result<QJsonObject> jsonOfBody(const Route& route, const std::string& body)
{
    if (body.empty() || route.takesFile())
        return QJsonObject();
    if (!route.takesBody())
        return fail(Text::tr("This route takes no body."));
    if (nestingOf(body) > maxJsonDepth)
        return fail(Text::tr("The body is nested more than %1 deep.").arg(maxJsonDepth));
    QJsonParseError error;
    const QJsonDocument document =
        QJsonDocument::fromJson(QByteArray::fromRawData(body.data(), std::ssize(body)), &error);
    if (document.isNull())
        return fail(Text::tr("The body is not JSON: %1, at byte %2.").arg(error.errorString()).arg(error.offset));
    if (!document.isObject())
        return fail(Text::tr("The body must be a JSON object."));
    return route.body.empty() ? document.object() : QJsonObject{{toText(route.body), document.object()}};
}

/// Adds to a list, or sets a value. False if that has another value already.
bool putValue(QJsonObject& object, const QStringList& path, const QString& value, bool isList)
{
    const QJsonValue before = object.value(path.front());
    if (path.size() > 1) {
        QJsonObject inner = before.toObject();
        const bool isPut = putValue(inner, path.mid(1), value, isList);
        object[path.front()] = inner;
        return isPut && (before.isObject() || before.isUndefined());
    }
    if (isList && (before.isArray() || before.isUndefined())) {
        object[path.front()] = before.toArray() << value;
        return true;
    }
    object[path.front()] = value;
    return before.isUndefined() || before.isNull() || before.toVariant().toString() == value;
}

/// `canRepeat` lets a parameter add to a list.
Result<> putParameters(QJsonObject& object, const Route& route, const Parameters& parameters, bool canRepeat)
{
    for (const auto& [name, value] : parameters) {
        const FieldDescriptor* field = findField(*route.request->GetDescriptor(), name);
        if (!field || field->message_type() || isSetByCursor(route, name.toStdString()))
            return fail(Text::tr("This route has no parameter “%1”.").arg(name.left(64)));
        if (!putValue(object, name.split('.'), value, canRepeat && field->is_repeated()))
            return fail(Text::tr("“%1” is given twice, with different values.").arg(name));
    }
    return {};
}

/// Takes it out of the list.
std::optional<QString> takeParameter(Parameters& parameters, const QString& name)
{
    const auto found = std::ranges::find(parameters, name, &Parameters::value_type::first);
    if (found == parameters.end())
        return std::nullopt;
    QString value = found->second;
    parameters.erase(found);
    return value;
}

const FieldDescriptor* selectionFieldOf(const Message& request)
{
    const FieldDescriptor* field = request.GetDescriptor()->FindFieldByName("devices");
    return field && field->message_type() == api::Selection::descriptor() ? field : nullptr;
}

bool isBlank(const std::string& filter)
{
    return toText(filter).trimmed().isEmpty();
}

bool touchesEveryDevice(const Message& request)
{
    if (const auto* rollout = DynamicCastToGenerated<api::StartRollout>(&request))
        return isBlank(rollout->plan().filter()) && rollout->plan().eids().empty();
    if (const auto* silence = DynamicCastToGenerated<api::AddSilence>(&request))
        return isBlank(silence->silence().filter());
    if (const auto* rollCall = DynamicCastToGenerated<api::StartRollCall>(&request))
        return isBlank(rollCall->filter());
    const FieldDescriptor* field = selectionFieldOf(request);
    if (!field || !request.GetReflection()->HasField(request, field))
        return false;
    const auto& selection = dynamic_cast<const api::Selection&>(request.GetReflection()->GetMessage(request, field));
    return isBlank(selection.filter()) && selection.eids().empty();
}

Result<> confirmAll(Message& request, const QString& all)
{
    if (all != "true" && all != "false")
        return fail(Text::tr("The value of “%1” does not fit. Expected: %2.").arg("all", "true, false"));
    if (all == "false" && touchesEveryDevice(request))
        return fail(Text::tr("This would act on every device. Name a filter or EIDs, or add all=true to the URL."));
    // In a choice, such as between devices and a group, the other value must not be lost.
    if (const FieldDescriptor* field = selectionFieldOf(request); all == "true" && field && !field->containing_oneof())
        request.GetReflection()->MutableMessage(&request, field);
    return {};
}

} // namespace

bool takesAll(const Route& route)
{
    if (route.isFor<api::ExportDevices>()) // It changes nothing.
        return false;
    return selectionFieldOf(*route.request) || route.isFor<api::StartRollout>() || route.isFor<api::AddSilence>() ||
           route.isFor<api::StartRollCall>();
}

bool isSetByCursor(const Route& route, const std::string& field)
{
    return route.paging != Paging::None && (field == "offset" || field == "after" || field == "before");
}

Result<std::shared_ptr<Message>> requestOf(const Target& target, const std::string& body)
{
    const Route& route = *target.route;
    Parameters query = target.query;
    const auto cursor = route.paging != Paging::None ? takeParameter(query, "after") : std::nullopt;
    const auto all = takesAll(route) ? takeParameter(query, "all") : std::nullopt;

    auto json = jsonOfBody(route, body);
    if (!json)
        return fail(json);
    std::shared_ptr<Message> request(route.request->New());
    Result<> made = putParameters(*json, route, query, true);
    for (const Parameters& fixed : {target.path, parseQuery(route.preset).value()}) {
        if (made)
            made = putParameters(*json, route, fixed, false);
    }
    if (made)
        made = mergeJson(*request, *json, Fixed64::Eid);
    if (made && route.paging != Paging::None)
        made = applyCursor(route, *request, cursor.value_or(QString()));
    if (made && takesAll(route))
        made = confirmAll(*request, all.value_or("false"));
    if (!made)
        return fail(made);
    if (route.takesFile())
        request->GetReflection()->SetString(request.get(), findField(*request->GetDescriptor(), toText(route.body)),
                                            body);
    return request;
}

} // namespace meshdeck::http
