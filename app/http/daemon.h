#pragma once

#include "app/http/exchange.h"
#include "models/base/time.h"

#include <QDeadlineTimer>
#include <QTimer>

#include <map>
#include <memory>

struct MHD_Connection;
struct MHD_Daemon;
class QSocketNotifier;

namespace meshdeck::http {

/// Runs libmicrohttpd on this thread's event loop, for connections that another has accepted. It adds what that
/// library lacks: deadlines for a whole request, and room for new clients while strangers hold connections.
class Daemon final : public QObject {
public:
    static constexpr unsigned maxConnections = 512;
    /// Connections that have not had a request accepted. The oldest makes room.
    static constexpr std::size_t maxStrangers = 128;
    /// For the request line and the headers together.
    static constexpr std::size_t maxHead = 32 << 10;
    static constexpr Duration headTime = 10s;
    /// A body has as long as a head, and a second more for each so many bytes that have come.
    static constexpr std::size_t leastBodyRate = 16 << 10;
    /// Between two requests, and while a response is not being read.
    static constexpr Seconds idleTime = 60s;

    /// In PEM form. Without them it speaks plain HTTP.
    struct Identity {
        QByteArray certificates;
        QByteArray key;
    };

    /// `onRequest` is called when a request's headers have come.
    Daemon(std::function<void(Exchange&)> onRequest, Identity identity, QObject* parent);
    ~Daemon() override;
    Q_DISABLE_COPY_MOVE(Daemon)

    /// False if the library has refused to start, as it does with a key that it cannot use.
    [[nodiscard]] bool isRunning() const { return m_daemon != nullptr; }
    /// Takes over the socket.
    void adopt(int descriptor);

private:
    struct Connection {
        std::uint64_t number = 0;
        std::string target;
        std::unique_ptr<Exchange> exchange;
        QDeadlineTimer deadline{headTime, Qt::PreciseTimer};
        bool isStranger = true;
        bool isSuspended = false;
        bool isClosing = false;
    };
    struct Callbacks;

    void run();
    void wake(MHD_Connection* handle);
    void suspend(MHD_Connection* handle);
    void close(MHD_Connection* handle);
    void closeLate();
    void makeRoomForStranger();
    void beginExchange(MHD_Connection* handle, const char* method);
    /// These two say whether the connection can go on.
    bool advance(MHD_Connection* handle, std::string_view upload);
    bool queueResponse(MHD_Connection* handle, Exchange& exchange);
    ssize_t readStream(MHD_Connection* handle, char* buffer, std::size_t size);

    std::function<void(Exchange&)> m_onRequest;
    Identity m_identity;
    MHD_Daemon* m_daemon = nullptr;
    std::map<MHD_Connection*, Connection> m_connections;
    std::uint64_t m_lastNumber = 0;
    QSocketNotifier* m_notifier = nullptr;
    QTimer m_nextRun{this};
    QTimer m_review{this};
};

} // namespace meshdeck::http
