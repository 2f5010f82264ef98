#include "ui/traffic/packet_feed.h"

#include "ui/widgets/files.h"
#include <QFileInfo>
#include <set>

namespace meshdeck::ui {

namespace {

struct CaptureContent {
    std::shared_ptr<std::vector<traffic::Record>> records = std::make_shared<std::vector<traffic::Record>>();
    bool isCut = false;
    QString problem;
};

CaptureContent loadCapture(const QString& path, const traffic::PacketFilter& filter,
                           const traffic::Decompression& decompression,
                           const std::weak_ptr<std::atomic<double>>& progress)
{
    CaptureContent content;
    std::size_t bytes = 0;
    const auto keep = [&](traffic::Record record) {
        bytes += record.memory();
        content.isCut =
            content.records->size() == views::PacketListModel::maxPackets || bytes > views::PacketListModel::maxBytes;
        if (!content.isCut)
            content.records->push_back(std::move(record));
    };
    const auto summary = readRecords(path, filter, decompression, keep, [&](double done) {
        const auto wanted = progress.lock();
        if (wanted)
            *wanted = done;
        return wanted && !content.isCut;
    });
    if (content.isCut)
        content.problem = Text::tr("These are the first %1 packets. A filter searches the whole file.")
                              .arg(formatCount(content.records->size()));
    else
        content.problem = summary ? summary->warning : summary.error().message;
    return content;
}

} // namespace

PacketFeed::PacketFeed(api::Client& client, QObject* widget)
    : QObject(widget), m_client(client), m_list(new views::PacketListModel(this))
{
    const auto request = [this] {
        api::ReadTraffic made;
        made.set_after(m_last);
        m_list->filter().narrow(made);
        if (isReading())
            Q_EMIT changed();
        return m_capture.isEmpty() && !m_isPaused ? std::optional(made) : std::nullopt;
    };
    m_query = views::LiveQuery::start<api::ReadTraffic>(
        client, {{}, 100ms, 200ms}, this, request, [this](const api::ReadTraffic& asked, const auto& reply) {
            if (m_capture.isEmpty() && !m_isPaused && asked.after() == m_last)
                takeLive(reply);
        });
    m_query->runWhileShown(widget);
    // Again and again, since a device may move and the key be replaced.
    const auto keysRequest = [this] {
        const auto filter = traffic::PacketFilter::parse(m_filter);
        return filter ? std::optional(filter->keysRequest()) : std::nullopt;
    };
    views::LiveQuery::start<api::GetTrafficKeys>(
        client, {{}, 1s, 3s}, this, keysRequest,
        [this](const auto&, const Result<api::GetTrafficKeys::Reply>& reply) {
            if (reply && (reply->SerializeAsString() != m_keys.numbers.SerializeAsString()))
                setFilter(m_filter);
        })
        ->runWhileShown(widget);
}

void PacketFeed::setCapture(const QString& path, traffic::Decompression decompression)
{
    m_capture = path;
    m_decompression = std::move(decompression);
    m_last = m_missed = 0;
    m_problem.clear();
    m_progress.reset();
    m_list->clear();
    if (path.isEmpty())
        m_query->refresh();
    else
        readCapture(false);
    Q_EMIT changed();
}

void PacketFeed::setPaused(bool isPaused)
{
    m_isPaused = isPaused;
    m_query->refresh();
    Q_EMIT changed();
}

void PacketFeed::setFilter(const QString& text)
{
    m_filter = text;
    const auto filter = traffic::PacketFilter::parse(text);
    m_filterProblem = filter ? QString() : filter.error().message;
    Q_EMIT changed();
    if (!filter)
        return;
    m_client.call(filter->keysRequest(), this,
                  [this, text, unlocated = *filter](const Result<api::GetTrafficKeys::Reply>& reply) {
                      if (text != m_filter)
                          return;
                      traffic::PacketFilter located = unlocated;
                      if (reply) {
                          located.locate(*reply);
                          m_keys = traffic::Keys(*reply);
                      } else if (!located.keysRequest().eids().empty()) {
                          m_filterProblem = reply.error().message;
                      }
                      applyFilter(located);
                  });
}

void PacketFeed::applyFilter(const traffic::PacketFilter& filter)
{
    const bool isChange = m_applied != m_filter;
    m_applied = m_filter;
    if (isChange || !filter.keysRequest().eids().empty()) {
        m_list->setFilter(filter);
        if (!m_capture.isEmpty() && !m_isWhole)
            readCapture(!m_filter.trimmed().isEmpty());
    }
    Q_EMIT changed();
}

void PacketFeed::takeLive(const Result<api::ReadTraffic::Reply>& reply)
{
    m_problem = reply ? QString() : reply.error().message;
    if (reply) {
        std::vector<traffic::Record> records;
        for (const api::SeenPacket& packet : reply->packets())
            m_correlator.label(records.emplace_back(traffic::Record::of(packet)));
        m_last = reply->last();
        m_missed += reply->missed();
        askForNames(records);
        m_list->append(std::move(records));
    }
    Q_EMIT changed();
}

void PacketFeed::askForNames(const std::vector<traffic::Record>& records)
{
    std::set<IpAddress> unnamed;
    for (const traffic::Record& record : records) {
        if (!m_list->hasName(record.peer().address))
            unnamed.insert(record.peer().address);
    }
    if (unnamed.empty())
        return;
    api::NameAddresses request;
    for (const IpAddress& address : unnamed)
        request.add_addresses(std::string(asText(address.bytes)));
    m_client.call(request, this, [this, unnamed](const Result<api::NameAddresses::Reply>& reply) {
        if (!reply || std::cmp_not_equal(reply->names_size(), unnamed.size()))
            return;
        std::map<IpAddress, QString> names;
        for (int position = 0; const IpAddress& address : unnamed) {
            if (const QString name = toText(reply->names(position++)); !name.isEmpty()) // Else it may yet register.
                names[address] = name;
        }
        m_list->addNames(names);
    });
}

void PacketFeed::readCapture(bool isFiltered)
{
    m_isWhole = false;
    m_progress = std::make_shared<std::atomic<double>>(0);
    const std::weak_ptr progress = m_progress;
    runLater(std::bind_front(loadCapture, m_capture, isFiltered ? m_list->filter() : traffic::PacketFilter(),
                             m_decompression, progress),
             this, [this, progress, isFiltered](const CaptureContent& content) {
                 if (progress.expired())
                     return;
                 if (content.isCut && !isFiltered && !m_applied.trimmed().isEmpty()) {
                     readCapture(true);
                     return;
                 }
                 m_progress.reset();
                 m_isWhole = !content.isCut && !isFiltered;
                 m_problem = content.problem;
                 m_list->clear();
                 m_list->append(std::move(*content.records));
                 Q_EMIT changed();
             });
}

QString PacketFeed::status() const
{
    if (isReading())
        return tr("Reading… %1%").arg(static_cast<int>(100 * *m_progress));
    const auto shown = static_cast<std::size_t>(m_list->rowCount());
    QStringList parts{
        m_capture.isEmpty() ? (m_isPaused ? tr("Paused") : tr("Live")) : printable(QFileInfo(m_capture).fileName()),
        shown == m_list->held() ? tr("%Ln packet(s)", nullptr, m_list->rowCount())
                                : tr("%1 of %2 packets").arg(formatCount(shown), formatCount(m_list->held()))};
    if (m_missed > 0)
        parts << tr("%1 not listed: they passed while nobody watched, or too fast").arg(formatCount(m_missed));
    return parts.join(" · ");
}

} // namespace meshdeck::ui
