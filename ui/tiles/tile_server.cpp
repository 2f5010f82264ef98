#include "ui/tiles/tile_server.h"

#include "models/base/text.h"

#include <QNetworkAccessManager>
#include <QNetworkDiskCache>
#include <QNetworkReply>

#include <set>

namespace meshdeck::tiles {
namespace {

class TileDiskCache final : public QNetworkDiskCache {
public:
    QIODevice* prepare(const QNetworkCacheMetaData& given) override
    {
        QNetworkCacheMetaData kept = given;
        if (!kept.expirationDate().isValid())
            kept.setExpirationDate(QDateTime::currentDateTimeUtc().addDays(7));
        return QNetworkDiskCache::prepare(kept);
    }
};

class ServerSource final : public TileSource {
public:
    ServerSource(TileServer server, Tint tint) : m_server(std::move(server)), m_tint(tint), m_cache(new TileDiskCache)
    {
        m_cache->setCacheDirectory(m_server.cacheDirectory);
        m_cache->setMaximumCacheSize(m_server.cacheBytes);
        m_network.setCache(m_cache);
        m_pause.setSingleShot(true);
        connect(&m_pause, &QTimer::timeout, this, &ServerSource::fetchMore);
    }

    void open() override
    {
        constexpr int usualMostZoom = 19;
        if (const Result<> checked = m_server.check(); !checked)
            Q_EMIT problemChanged(checked.error().message);
        else
            Q_EMIT opened({0, usualMostZoom, std::nullopt, printable(m_server.attribution)});
    }

    void want(const std::vector<TileId>& tiles) override
    {
        m_waiting.clear();
        TileSource::want(tiles);
    }

protected:
    /// A tile on the disk is shown at once, however old, so that the map also works while the server does not.
    void load(TileId tile) override
    {
        if (m_inFlight.contains(tile))
            return;
        const QUrl url = m_server.urlOf(tile);
        const std::unique_ptr<QIODevice> stored(m_cache->data(url));
        const QImage image = stored ? decodeTile(stored->readAll(), m_tint).value_or(QImage()) : QImage();
        if (!image.isNull()) {
            m_hasAnyTile = true;
            Q_EMIT loaded(tile, image);
        }
        if (image.isNull() || m_cache->metaData(url).expirationDate() < QDateTime::currentDateTimeUtc()) {
            m_waiting.push_back(tile);
            fetchMore();
        }
    }

private:
    void fetchMore()
    {
        constexpr std::size_t mostAtOnce = 2;
        while (!m_waiting.empty() && m_inFlight.size() < mostAtOnce && !m_pause.isActive()) {
            fetch(m_waiting.front());
            m_waiting.pop_front();
        }
    }

    void fetch(TileId tile)
    {
        QNetworkRequest request(m_server.urlOf(tile));
        request.setHeader(QNetworkRequest::UserAgentHeader, "Meshdeck/" MESHDECK_VERSION " (console for CoAP fleets)");
        QNetworkReply* reply = m_network.get(request);
        m_inFlight.insert(tile);
        QTimer::singleShot(m_server.slowAfter, reply,
                           [this] { report(Text::tr("It is slow to answer. The devices do not wait for it.")); });
        QTimer::singleShot(m_server.timeout, reply, &QNetworkReply::abort);
        connect(reply, &QNetworkReply::downloadProgress, reply, [reply](qint64 received) {
            if (received > maxTileBytes)
                reply->abort();
        });
        connect(reply, &QNetworkReply::finished, this, [this, reply, tile] {
            m_inFlight.erase(tile);
            take(tile, *reply);
            reply->deleteLater();
            fetchMore();
        });
    }

    [[nodiscard]] Result<QImage> imageIn(QNetworkReply& reply) const
    {
        const int status = reply.attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt();
        if (status == 404 || status == 204)
            return QImage();
        if (status >= 400)
            return fail(Text::tr("It refuses, with the status %1.").arg(status));
        if (reply.error() == QNetworkReply::OperationCanceledError)
            return fail(Text::tr("It has not sent a tile of at most %1 MB within %2.")
                            .arg(maxTileBytes >> 20)
                            .arg(formatDuration(m_server.timeout)));
        if (reply.error() != QNetworkReply::NoError)
            return fail(Text::tr("It cannot be reached: %1.").arg(reply.errorString()));
        Result<QImage> image = decodeTile(reply.readAll(), m_tint);
        if (!image) // Such as the sign-in page of a proxy.
            m_cache->remove(reply.request().url());
        return image;
    }

    void take(TileId tile, QNetworkReply& reply)
    {
        const Result<QImage> image = imageIn(reply);
        if (!image) {
            const Duration asked = Seconds(reply.rawHeader("Retry-After").toInt());
            const Duration pause = std::clamp<Duration>(asked, m_server.pause, 24h);
            m_pause.start(pause);
            m_waiting.push_front(tile);
            report(image.error().message + ' ' + Text::tr("It is asked again every %1.").arg(formatDuration(pause)));
            return;
        }
        m_hasAnyTile |= !image->isNull();
        if (m_hasAnyTile)
            Q_EMIT problemChanged({});
        else
            report(Text::tr("It has no tile of this place. Check the URL."));
        Q_EMIT loaded(tile, *image);
    }

    /// With the host alone, since the rest of the URL may hold a key.
    void report(const QString& text)
    {
        Q_EMIT problemChanged(Text::tr("The tile server %1: %2").arg(m_server.urlOf({}).host(), text));
    }

    TileServer m_server;
    Tint m_tint;
    TileDiskCache* m_cache; ///< The manager owns it.
    std::deque<TileId> m_waiting;
    std::set<TileId> m_inFlight;
    QTimer m_pause{this};
    bool m_hasAnyTile = false;
    QNetworkAccessManager m_network{this};
};

} // namespace

TileServer TileServer::openStreetMap()
{
    return {"https://tile.openstreetmap.org/{z}/{x}/{y}.png",
            "© OpenStreetMap contributors, openstreetmap.org/copyright"};
}

Result<> TileServer::check() const
{
    const QUrl first = urlOf({});
    if (!first.isValid() || first.host().isEmpty() || (first.scheme() != "http" && first.scheme() != "https"))
        return fail(Text::tr("A tile URL begins with https:// or http://."));
    if (!url.contains("{z}") || !url.contains("{x}") || (!url.contains("{y}") && !url.contains("{-y}")))
        return fail(Text::tr("A tile URL has {z}, {x} and {y} in it, where a tile's zoom, column and row go."));
    if (first.path().endsWith(".pbf") || first.path().endsWith(".mvt"))
        return fail(vectorTilesText());
    return {};
}

QUrl TileServer::urlOf(TileId tile) const
{
    QString filled = url.trimmed();
    filled.replace("{z}", QString::number(tile.zoom));
    filled.replace("{x}", QString::number(tile.x));
    filled.replace("{y}", QString::number(tile.y));
    filled.replace("{-y}", QString::number((1 << tile.zoom) - 1 - tile.y));
    filled.replace("{r}", isHiDpi ? "@2x" : "");
    filled.replace("{s}", "a");
    return {filled};
}

MakeSource tileServer(const TileServer& server, Tint tint)
{
    return [server, tint] { return std::make_unique<ServerSource>(server, tint); };
}

} // namespace meshdeck::tiles
