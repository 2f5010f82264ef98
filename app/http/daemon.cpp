#include "app/http/daemon.h"

#include "app/net/addresses.h"

#include <QSocketNotifier>
#include <microhttpd.h>

#include <sys/socket.h>
#include <unistd.h>

namespace meshdeck::http {
namespace {

int descriptorOf(MHD_Connection* handle)
{
    return MHD_get_connection_info(handle, MHD_CONNECTION_INFO_CONNECTION_FD)->connect_fd;
}

std::pair<net::SocketAddress, socklen_t> peerOf(int descriptor)
{
    std::pair<net::SocketAddress, socklen_t> peer{{}, sizeof(net::SocketAddress)};
    getpeername(descriptor, &peer.first.any, &peer.second);
    return peer;
}

} // namespace

/// What libmicrohttpd calls.
struct Daemon::Callbacks {
    struct Stream {
        Daemon& daemon;
        MHD_Connection* handle;
    };

    static void noteConnection(void* self, MHD_Connection* handle, void** /*context*/,
                               MHD_ConnectionNotificationCode code)
    {
        Daemon& daemon = *static_cast<Daemon*>(self);
        if (code == MHD_CONNECTION_NOTIFY_STARTED)
            daemon.m_connections[handle].number = ++daemon.m_lastNumber;
        else
            daemon.m_connections.erase(handle);
    }

    /// Only here does the library show the target before it decodes that, and so loses the meaning of `%2F`.
    static void* noteTarget(void* self, const char* target, MHD_Connection* handle)
    {
        static_cast<Daemon*>(self)->m_connections[handle].target = target ? target : "";
        return nullptr;
    }

    static MHD_Result noteHeader(void* exchange, MHD_ValueKind /*kind*/, const char* name, const char* value)
    {
        QByteArray& known = static_cast<Exchange*>(exchange)->headers[QByteArray(name).toLower()];
        known += (known.isEmpty() ? "" : ", ") + QByteArray(value).trimmed(); // RFC 9110 §5.3
        return MHD_YES;
    }

    static MHD_Result take(void* self, MHD_Connection* handle, const char* /*path*/, const char* method,
                           const char* /*version*/, const char* upload, std::size_t* uploadSize, void** context)
    {
        Daemon& daemon = *static_cast<Daemon*>(self);
        if (*context == nullptr) {
            *context = self;
            daemon.beginExchange(handle, method);
            Exchange& exchange = *daemon.m_connections[handle].exchange;
            // A response at this point leaves the body unread, and closes the connection.
            return !exchange.m_response || daemon.queueResponse(handle, exchange) ? MHD_YES : MHD_NO;
        }
        const std::string_view part(upload, *uploadSize);
        *uploadSize = 0;
        return daemon.advance(handle, part) ? MHD_YES : MHD_NO;
    }

    static void noteEnd(void* self, MHD_Connection* handle, void** /*context*/, MHD_RequestTerminationCode /*why*/)
    {
        Connection& connection = static_cast<Daemon*>(self)->m_connections[handle];
        connection.exchange.reset();
        connection.deadline.setRemainingTime(idleTime);
    }

    static ssize_t readStream(void* stream, std::uint64_t /*position*/, char* buffer, std::size_t size)
    {
        const Stream& own = *static_cast<Stream*>(stream);
        return own.daemon.readStream(own.handle, buffer, size);
    }

    static void freeStream(void* stream) { delete static_cast<Stream*>(stream); }
    static void freeBody(void* body) { delete static_cast<std::string*>(body); }
};

Daemon::Daemon(std::function<void(Exchange&)> onRequest, Identity identity, QObject* parent)
    : QObject(parent), m_onRequest(std::move(onRequest)), m_identity(std::move(identity))
{
    static char priorities[] = "NORMAL:-VERS-ALL:+VERS-TLS1.3:+VERS-TLS1.2"; // NOLINT(modernize-avoid-c-arrays)
    unsigned flags = MHD_USE_EPOLL | MHD_USE_NO_LISTEN_SOCKET | MHD_ALLOW_SUSPEND_RESUME;
    std::vector<MHD_OptionItem> options{{MHD_OPTION_CONNECTION_LIMIT, maxConnections},
                                        {MHD_OPTION_CONNECTION_MEMORY_LIMIT, maxHead},
                                        {MHD_OPTION_CONNECTION_TIMEOUT, idleTime.count()}};
    if (!m_identity.key.isEmpty()) {
        flags |= MHD_USE_TLS;
        options.push_back({MHD_OPTION_HTTPS_MEM_CERT, 0, m_identity.certificates.data()});
        options.push_back({MHD_OPTION_HTTPS_MEM_KEY, 0, m_identity.key.data()});
        options.push_back({MHD_OPTION_HTTPS_PRIORITIES, 0, priorities});
    }
    options.push_back({MHD_OPTION_END});
    m_daemon = MHD_start_daemon(flags, 0, nullptr, nullptr, &Callbacks::take, this, MHD_OPTION_ARRAY, options.data(),
                                MHD_OPTION_NOTIFY_CONNECTION, &Callbacks::noteConnection, this,
                                MHD_OPTION_URI_LOG_CALLBACK, &Callbacks::noteTarget, this, MHD_OPTION_NOTIFY_COMPLETED,
                                &Callbacks::noteEnd, this, MHD_OPTION_END);
    if (!m_daemon)
        return;
    m_notifier = new QSocketNotifier(MHD_get_daemon_info(m_daemon, MHD_DAEMON_INFO_EPOLL_FD)->epoll_fd,
                                     QSocketNotifier::Read, this);
    m_nextRun.setSingleShot(true);
    m_review.setInterval(1s);
    connect(m_notifier, &QSocketNotifier::activated, this, &Daemon::run);
    connect(&m_nextRun, &QTimer::timeout, this, &Daemon::run);
    connect(&m_review, &QTimer::timeout, this, &Daemon::closeLate);
}

Daemon::~Daemon()
{
    if (!m_daemon)
        return;
    m_notifier->setEnabled(false);
    for (const auto& [handle, connection] : m_connections) {
        if (connection.isSuspended) // The library refuses to stop otherwise.
            MHD_resume_connection(handle);
    }
    MHD_stop_daemon(m_daemon);
}

void Daemon::adopt(int descriptor)
{
    makeRoomForStranger();
    const auto [address, size] = peerOf(descriptor);
    MHD_add_connection(m_daemon, descriptor, &address.any, size); // If it fails, it closes the socket.
    if (!m_review.isActive())
        m_review.start();
    run();
}

void Daemon::run()
{
    m_nextRun.stop();
    MHD_run(m_daemon);
    MHD_UNSIGNED_LONG_LONG millis = 0;
    if (!m_nextRun.isActive() && MHD_get_timeout(m_daemon, &millis) == MHD_YES)
        m_nextRun.start(Duration(std::min<MHD_UNSIGNED_LONG_LONG>(millis, 1000)));
}

void Daemon::suspend(MHD_Connection* handle)
{
    m_connections[handle].isSuspended = true;
    MHD_suspend_connection(handle);
}

void Daemon::wake(MHD_Connection* handle)
{
    Connection& connection = m_connections[handle];
    if (connection.isSuspended)
        MHD_resume_connection(handle);
    connection.isSuspended = false;
    m_nextRun.start(0ms);
}

void Daemon::close(MHD_Connection* handle)
{
    m_connections[handle].isClosing = true;
    shutdown(descriptorOf(handle), SHUT_RDWR);
    wake(handle);
}

void Daemon::closeLate()
{
    // The library cannot respond to half a request, and nothing can be written past its TLS.
    const std::string body = refusal(408, "limit", Text::tr("The request has not arrived in time.")).body;
    const std::string timeout =
        "HTTP/1.1 408 Request Timeout\r\nConnection: close\r\nContent-Type: application/json\r\nContent-Length: " +
        std::to_string(body.size()) + "\r\n\r\n" + body;
    for (const auto& [handle, connection] : m_connections) {
        if (connection.isClosing || !connection.deadline.hasExpired())
            continue;
        if (m_identity.key.isEmpty() && (connection.isStranger || connection.exchange))
            send(descriptorOf(handle), timeout.data(), timeout.size(), MSG_NOSIGNAL | MSG_DONTWAIT);
        close(handle);
    }
    if (m_connections.empty())
        m_review.stop();
}

void Daemon::makeRoomForStranger()
{
    std::map<std::uint64_t, MHD_Connection*> strangers;
    for (const auto& [handle, connection] : m_connections) {
        if (connection.isStranger && !connection.isClosing)
            strangers[connection.number] = handle;
    }
    if (strangers.size() >= maxStrangers)
        close(strangers.begin()->second);
}

void Daemon::beginExchange(MHD_Connection* handle, const char* method)
{
    Connection& connection = m_connections[handle];
    connection.exchange = std::make_unique<Exchange>();
    connection.deadline.setRemainingTime(headTime, Qt::PreciseTimer);
    Exchange& exchange = *connection.exchange;
    exchange.method = method;
    exchange.target = connection.target;
    exchange.peer = net::toEndpoint(peerOf(descriptorOf(handle)).first).address.toString();
    MHD_get_connection_values(handle, MHD_HEADER_KIND, &Callbacks::noteHeader, &exchange);
    exchange.m_wake = [this, handle] { wake(handle); };
    exchange.hangUp = [this, handle] { close(handle); };
    m_onRequest(exchange);
    connection.isStranger &= !exchange.m_onBody;
}

bool Daemon::advance(MHD_Connection* handle, std::string_view upload)
{
    Connection& connection = m_connections[handle];
    Exchange& exchange = *connection.exchange;
    if (connection.isClosing)
        return false;
    if (!upload.empty()) {
        exchange.m_body += upload;
        connection.deadline += Micros(1'000'000 * upload.size() / leastBodyRate);
        return true;
    }
    connection.deadline = QDeadlineTimer::Forever;
    if (const auto onBody = std::exchange(exchange.m_onBody, {}))
        onBody(std::move(exchange.m_body));
    if (exchange.m_response)
        return queueResponse(handle, exchange);
    suspend(handle);
    return true;
}

bool Daemon::queueResponse(MHD_Connection* handle, Exchange& exchange)
{
    Response& own = *exchange.m_response;
    MHD_Response* response = nullptr;
    if (exchange.m_isStream) {
        response = MHD_create_response_from_callback(MHD_SIZE_UNKNOWN, 16 << 10, &Callbacks::readStream,
                                                     new Callbacks::Stream{*this, handle}, &Callbacks::freeStream);
    } else {
        auto* body = new std::string(std::move(own.body));
        response = MHD_create_response_from_buffer_with_free_callback_cls(body->size(), body->data(),
                                                                          &Callbacks::freeBody, body);
    }
    MHD_add_response_header(response, "Content-Type", own.contentType.c_str());
    MHD_add_response_header(response, "Cache-Control", "no-store");
    MHD_add_response_header(response, "X-Content-Type-Options", "nosniff");
    for (const auto& [name, value] : own.headers)
        MHD_add_response_header(response, name.c_str(), value.c_str());
    const MHD_Result queued = MHD_queue_response(handle, static_cast<unsigned>(own.status), response);
    MHD_destroy_response(response);
    return queued == MHD_YES;
}

ssize_t Daemon::readStream(MHD_Connection* handle, char* buffer, std::size_t size)
{
    const Connection& connection = m_connections[handle];
    Exchange& exchange = *connection.exchange;
    if (connection.isClosing || (exchange.m_hasEnded && exchange.m_unsent.empty()))
        return MHD_CONTENT_READER_END_OF_STREAM;
    if (exchange.m_unsent.empty()) {
        suspend(handle);
        return 0;
    }
    const std::size_t copied = exchange.m_unsent.copy(buffer, size);
    exchange.m_unsent.erase(0, copied);
    if (exchange.m_unsent.empty() && exchange.onDrained)
        exchange.onDrained();
    return static_cast<ssize_t>(copied);
}

} // namespace meshdeck::http
