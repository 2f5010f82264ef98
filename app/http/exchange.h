#pragma once

#include "models/http/response.h"

#include <QHash>
#include <QObject>

#include <functional>
#include <optional>

namespace meshdeck::http {

/// One HTTP request with its response. It is deleted once that has been sent, or the connection is gone, so it serves
/// as the context of whatever works on it.
class Exchange : public QObject {
public:
    /// Empty if there is none. The name is in lower case.
    [[nodiscard]] std::string header(const QByteArray& name) const { return headers.value(name).toStdString(); }

    /// Call this or `respond` when the request arrives. The body is only read after that.
    void readBody(std::function<void(std::string)> then) { m_onBody = std::move(then); }
    void respond(Response response);

    /// Responds with a body that goes on until `endStream`.
    void beginStream(Response head);
    void write(const std::string& text);
    void endStream();
    /// What has been written, and waits for the client to read on.
    [[nodiscard]] std::size_t unsent() const { return m_unsent.size(); }

    std::string method;
    std::string target; ///< The path and the query, as they were sent.
    QHash<QByteArray, QByteArray> headers;
    QString peer;
    std::function<void()> onDrained; ///< Of a stream. May be null.
    /// Closes the connection.
    std::function<void()> hangUp;

private:
    friend class Daemon;

    std::function<void()> m_wake;
    std::function<void(std::string)> m_onBody;
    std::string m_body;
    std::optional<Response> m_response;
    bool m_isStream = false;
    bool m_hasEnded = false;
    std::string m_unsent;
};

} // namespace meshdeck::http
