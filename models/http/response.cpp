#include "models/http/response.h"

#include <QJsonDocument>
#include <QJsonObject>

namespace meshdeck::http {

Response refusal(int status, const char* code, const QString& message)
{
    const QJsonObject error{{"code", code}, {"message", message}};
    Response response{status,
                      QJsonDocument(QJsonObject{{"error", error}}).toJson(QJsonDocument::Compact).toStdString()};
    if (status == 401)
        response.headers.emplace_back("WWW-Authenticate", "Bearer");
    if (status == 429 || status == 503)
        response.headers.emplace_back("Retry-After", "2");
    return response;
}

Response responseOf(const Error& error)
{
    switch (error.code) {
    case ErrorCode::Invalid: break;
    case ErrorCode::NotFound: return refusal(404, "not_found", error.message);
    case ErrorCode::Denied: return refusal(403, "denied", error.message);
    case ErrorCode::Conflict: return refusal(409, "conflict", error.message);
    case ErrorCode::Limit: return refusal(422, "limit", error.message);
    case ErrorCode::Unavailable: return refusal(503, "unavailable", error.message);
    }
    return refusal(400, "invalid", error.message);
}

} // namespace meshdeck::http
