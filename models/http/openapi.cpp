#include "models/http/openapi.h"

#include "models/api/roles.h"
#include "models/api/stream.pb.h"
#include "models/base/text.h"
#include "models/http/schemas.h"
#include "models/http/translation.h"

#include <QJsonArray>

namespace meshdeck::http {
namespace {

QJsonObject typedAs(const char* type, const QString& description)
{
    return {{"type", type}, {"description", description}};
}

QJsonObject parameterOf(const QString& name, const char* place, const QString& description, const QJsonObject& schema)
{
    return {{"name", name},
            {"in", place},
            {"required", std::string_view(place) == "path"},
            {"description", description},
            {"schema", schema}};
}

QJsonObject contentAs(const QString& mediaType, const QJsonObject& schema)
{
    return {{mediaType, QJsonObject{{"schema", schema}}}};
}

QJsonObject errorResponse()
{
    QJsonObject code = typedAs("string", "The kind of the failure, for programs.");
    code["enum"] =
        QJsonArray{"invalid", "unauthorized", "denied", "not_found", "conflict", "expired", "limit", "unavailable"};
    QJsonObject error = typedAs("object", "Why the request has failed.");
    error["properties"] =
        QJsonObject{{"code", code}, {"message", typedAs("string", "The cause, for people. It may change.")}};
    return {{"description",
             "A failure: 400 invalid, 401 unauthorized, 403 denied, 404 not_found, 409 conflict, 410 expired, "
             "413, 422 or 429 limit, or 503 unavailable."},
            {"content",
             contentAs("application/json", {{"type", "object"}, {"properties", QJsonObject{{"error", error}}}})}};
}

QJsonObject responsesWith(int status, const QJsonObject& content)
{
    return {{QString::number(status), QJsonObject{{"description", "It has succeeded."}, {"content", content}}},
            {"default", QJsonObject{{"$ref", "#/components/responses/Error"}}}};
}

/// Describes one route.
class Operation {
public:
    Operation(const Route& route, Schemas& schemas)
        : m_route(route), m_type(*route.request->GetDescriptor()), m_schemas(schemas)
    {
        for (const auto& [field, value] : Parameters(parseQuery(route.preset).value()))
            m_taken << field;
        for (const QString& segment : toText(route.path).split('/'))
            addSegment(segment);
    }

    QJsonObject describe(const api::ListRequests::Request& declared)
    {
        if (!m_route.takesBody() || !m_route.body.empty())
            addQueryParameters(m_type, {});
        addOwnParameters(declared.role());
        const QString role = api::nameOf(declared.role());
        QJsonObject operation{
            {"summary", toText(declared.description())},
            {"description", (m_schemas.descriptionOf(m_type) + " The least role is " + role + '.').trimmed()},
            {"tags", QJsonArray{path.section('/', 1, 1)}},
            {"parameters", m_parameters},
            {"responses", responsesWith(m_route.successStatus(), replyContent())},
            {"x-request", toText(declared.method())},
            {"x-role", role},
            {"x-audited", declared.audited()}};
        if (m_route.takesBody())
            operation["requestBody"] = QJsonObject{{"content", bodyContent()}};
        return operation;
    }

    QString path;

private:
    void addSegment(const QString& segment)
    {
        const auto parameter = pathParameterIn(segment);
        path += '/' + (parameter ? '{' + parameter->name + '}' : segment);
        if (!parameter)
            return;
        const google::protobuf::FieldDescriptor& field = *findField(m_type, parameter->field);
        const QJsonObject schema = m_schemas.valueOf(field);
        m_parameters << parameterOf(parameter->name, "path", m_schemas.descriptionOf(field),
                                    field.is_repeated() ? schema["items"].toObject() : schema);
        m_taken << parameter->field;
    }

    void addQueryParameters(const google::protobuf::Descriptor& type, const QString& prefix)
    {
        for (int index = 0; index < type.field_count(); ++index) {
            const google::protobuf::FieldDescriptor& field = *type.field(index);
            const QString name = prefix + toText(field.name());
            if (m_taken.contains(name) || name == toText(m_route.body) || isSetByCursor(m_route, name.toStdString()))
                continue;
            if (!field.message_type())
                m_parameters << parameterOf(name, "query", m_schemas.descriptionOf(field), m_schemas.valueOf(field));
            else if (!field.is_repeated())
                addQueryParameters(*field.message_type(), name + '.');
        }
    }

    void addOwnParameters(api::Token::Role role)
    {
        if (m_route.paging != Paging::None)
            m_parameters << parameterOf(
                "after", "query", "The `next` of the page before. A page has 1,000 rows unless `limit` says otherwise.",
                {{"type", "string"}});
        if (takesAll(m_route))
            m_parameters << parameterOf("all", "query", "It must be true if the request is to act on every device.",
                                        {{"type", "boolean"}});
        if (role != api::Token::VIEWER && m_route.method != "GET")
            m_parameters << parameterOf("Idempotency-Key", "header",
                                        "With the same key, the request is carried out only once in a day.",
                                        {{"type", "string"}, {"maxLength", 255}});
        if (m_route.isFor<api::ReadStream>())
            m_parameters << parameterOf("Last-Event-ID", "header",
                                        "For server-sent events: it goes before `after` and `from_now`.",
                                        {{"type", "string"}});
    }

    QJsonObject bodyContent()
    {
        if (m_route.takesFile())
            return contentAs("application/octet-stream", typedAs("string", "The file, as it is."));
        const auto* field = findField(m_type, toText(m_route.body));
        return contentAs("application/json", m_schemas.referenceTo(field ? *field->message_type() : m_type));
    }

    QJsonObject replyContent()
    {
        QJsonObject schema = m_schemas.referenceTo(*m_route.reply->GetDescriptor());
        if (m_route.paging != Paging::None) {
            const QJsonObject next{{"type", QJsonArray{"string", "null"}},
                                   {"description", "The cursor for the next page; null after the last."}};
            schema = {{"allOf", QJsonArray{schema, QJsonObject{{"properties", QJsonObject{{"next", next}}}}}}};
        }
        QJsonObject content = contentAs("application/json", schema);
        if (m_route.isFor<api::ReadStream>())
            content["text/event-stream"] =
                QJsonObject{{"schema", typedAs("string", "Server-sent events, each with a StreamEntry as its data.")}};
        return content;
    }

    const Route& m_route;
    const google::protobuf::Descriptor& m_type;
    Schemas& m_schemas;
    QStringList m_taken; ///< Fields that the path or the preset sets.
    QJsonArray m_parameters;
};

QJsonObject operationOfDocument()
{
    return {{"operationId", "GetOpenApi"},
            {"summary", "Gives this document."},
            {"x-role", "viewer"},
            {"responses", responsesWith(200, contentAs("application/json", {{"type", "object"}}))}};
}

} // namespace

QJsonObject openApiOf(const Declarations& declarations)
{
    Schemas schemas;
    QJsonObject paths{{'/' + toText(openApiPath), QJsonObject{{"get", operationOfDocument()}}}};
    QSet<QString> names;
    for (const Route& route : routes()) {
        const auto declared = declarations.find(route.request->GetTypeName());
        if (declared == declarations.end()) // The leader may be older.
            continue;
        Operation operation(route, schemas);
        QJsonObject described = operation.describe(declared->second);
        QString name = shortNameOf(declared->first);
        if (names.contains(name))
            name += '_' + operation.path.section('/', 1, 1).replace('-', '_');
        names << name;
        described["operationId"] = name;
        QJsonObject methods = paths[operation.path].toObject();
        methods[toText(route.method).toLower()] = described;
        paths[operation.path] = methods;
    }
    const QJsonObject token{
        {"type", "http"}, {"scheme", "bearer"}, {"description", "From `meshdeck-cli tokens create`."}};
    return {{"openapi", "3.1.0"},
            {"info", QJsonObject{{"title", "Meshdeck"},
                                 {"version", MESHDECK_VERSION},
                                 {"description",
                                  "An EID is 16 hex digits, bytes are hex, and a time is milliseconds since 1970."}}},
            {"servers", QJsonArray{QJsonObject{{"url", toText(basePath).chopped(1)}}}},
            {"security", QJsonArray{QJsonObject{{"token", QJsonArray()}}}},
            {"paths", paths},
            {"components", QJsonObject{{"schemas", schemas.components},
                                       {"responses", QJsonObject{{"Error", errorResponse()}}},
                                       {"securitySchemes", QJsonObject{{"token", token}}}}}};
}

} // namespace meshdeck::http
