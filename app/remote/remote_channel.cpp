#include "app/remote/remote_channel.h"

#include "app/net/socket_channel.h"
#include "app/remote/certificate.h"
#include "models/api/frame.pb.h"
#include "models/api/frames.h"
#include "models/api/service.pb.h"
#include "models/base/endpoint.h"
#include "models/base/files.h"
#include "models/base/text.h"
#include "models/base/time.h"
#include <QNetworkProxy>
#include <QRegularExpression>
#include <QSslSocket>
#include <QTimer>

namespace meshdeck::remote {
namespace {

class RemoteChannel final : public api::Channel {
public:
    explicit RemoteChannel(Target target)
        : m_target(std::move(target)), m_socket(new QSslSocket), m_frames(new net::SocketChannel(m_socket))
    {
        m_frames->setParent(this);
        QSslConfiguration trust = m_socket->sslConfiguration();
        trust.setProtocol(QSsl::TlsV1_3OrLater);
        trust.setPeerVerifyMode(m_target.pin.isEmpty() ? QSslSocket::VerifyPeer : QSslSocket::QueryPeer);
        if (!m_target.authorities.isEmpty())
            trust.setCaCertificates(QSslCertificate::fromData(m_target.authorities));
        m_socket->setSslConfiguration(trust);
        m_socket->setProxy(QNetworkProxy::NoProxy);

        connect(m_socket, &QSslSocket::sslErrors, this, &RemoteChannel::distrust);
        connect(m_socket, &QSslSocket::encrypted, this, &RemoteChannel::signIn);
        connect(m_socket, &QSslSocket::readyRead, this, [this] { m_silentBeats = 0; });
        // Queued, so that a refusal that has come just before is read first.
        connect(
            m_socket, &QSslSocket::errorOccurred, this,
            [this] { end(Text::tr("%1 cannot be reached: %2.").arg(m_target.address, m_socket->errorString())); },
            Qt::QueuedConnection);
        connect(m_frames, &Channel::received, this, &RemoteChannel::take);
        auto* beat = new QTimer(this);
        connect(beat, &QTimer::timeout, this, &RemoteChannel::checkPulse);
        beat->start(3s);

        const HostAndPort place = HostAndPort::parse(m_target.address).value_or(HostAndPort());
        m_socket->connectToHostEncrypted(place.host, place.port);
    }

    void send(const QByteArray& frame) override
    {
        if (m_isSignedIn)
            m_frames->send(frame);
        else
            m_held.push_back(frame);
    }

private:
    /// Under a number that no call of the client has.
    void sendOwn(const google::protobuf::Message& request)
    {
        api::Frame frame;
        frame.set_id(UINT64_MAX);
        frame.set_method(request.GetTypeName());
        frame.set_body(request.SerializeAsString());
        m_frames->send(QByteArray::fromStdString(frame.SerializeAsString()));
    }

    void distrust(const QList<QSslError>& errors)
    {
        if (m_target.pin.isEmpty())
            end(Text::tr("The certificate of %1 is not trusted: %2. Give --ca, or --pin with what `status` shows at "
                         "the service.")
                    .arg(m_target.address, errors.front().errorString()));
    }

    void signIn()
    {
        if (!m_target.pin.isEmpty() && pinOf(m_socket->peerCertificate()) != m_target.pin) {
            end(Text::tr("The certificate of %1 is not the pinned one. The token has not been sent.")
                    .arg(m_target.address));
            return;
        }
        m_socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
        api::SignIn request;
        request.set_secret(m_target.token.toStdString());
        sendOwn(request);
    }

    void take(const QByteArray& bytes)
    {
        if (m_isSignedIn) {
            Q_EMIT received(bytes);
            return;
        }
        api::Frame reply;
        const bool isRead = reply.ParseFromArray(bytes.constData(), static_cast<int>(bytes.size()));
        const Result<std::string> outcome = isRead ? api::takeOutcome(reply) : fail(ErrorCode::Unavailable, {});
        if (!outcome) {
            end(Text::tr("%1 refuses the connection. %2").arg(m_target.address, outcome.error().message),
                outcome.error().code);
            return;
        }
        m_isSignedIn = true;
        for (const QByteArray& frame : std::exchange(m_held, {}))
            send(frame);
    }

    /// A broken network closes nothing by itself. An upload that gets on is a sign of life too.
    void checkPulse()
    {
        const qint64 unsent = m_frames->unsentBytes();
        m_silentBeats = unsent < m_unsent ? 0 : m_silentBeats + 1;
        m_unsent = unsent;
        if (m_silentBeats > 4)
            end(Text::tr("%1 does not answer.").arg(m_target.address));
        else if (m_isSignedIn && m_silentBeats == 1)
            sendOwn(api::GetKey());
    }

    void end(const QString& why, ErrorCode code = ErrorCode::Unavailable)
    {
        if (!failure.message.isEmpty())
            return;
        failure = {why, code};
        QMetaObject::invokeMethod(this, &Channel::closed, Qt::QueuedConnection);
    }

    Target m_target;
    QSslSocket* m_socket;
    net::SocketChannel* m_frames;
    std::vector<QByteArray> m_held;
    bool m_isSignedIn = false;
    int m_silentBeats = 0;
    qint64 m_unsent = 0;
};

} // namespace

Result<QString> parsePin(const QString& text)
{
    QString pin = text.section('=', -1).remove(':').trimmed().toLower();
    if (!pin.isEmpty() && !QRegularExpression("^[0-9a-f]{64}$").match(pin).hasMatch())
        return fail(Text::tr("A fingerprint is the SHA-256 of the service's certificate, in 64 hex digits."));
    return pin;
}

Result<Target> Target::from(const QString& address, const QString& tokenFile, const QString& pin,
                            const QString& authorityFile)
{
    const auto token = tokenFile.isEmpty() ? qgetenv("MESHDECK_TOKEN") : readWholeFile(tokenFile, 512);
    const auto authorities = authorityFile.isEmpty() ? QByteArray() : readWholeFile(authorityFile, 4 << 20);
    if (!token || !authorities)
        return fail(token ? authorities : token);
    if (!authorityFile.isEmpty() && QSslCertificate::fromData(*authorities).isEmpty())
        return fail(Text::tr("%1 holds no certificate in PEM form.").arg(authorityFile));
    return HostAndPort::parse(address)
        .and_then([&](const HostAndPort&) { return parsePin(pin); })
        .map([&](const QString& digest) {
            return Target{address, QString::fromUtf8(*token).remove(QChar::ByteOrderMark).trimmed(), digest,
                          *authorities};
        });
}

std::unique_ptr<api::Channel> connectTo(const Target& target)
{
    return std::make_unique<RemoteChannel>(target);
}

} // namespace meshdeck::remote
