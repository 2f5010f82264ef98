#include "ui/firmware/image_list.h"

#include "models/api/topics.h"
#include "models/views/display.h"
#include "models/views/rollout_format.h"

namespace meshdeck::ui {

ImageList::ImageList(api::Client& client)
    : FactView(Shape::Table, {tr("Version"), tr("Hardware"), tr("Size"), tr("Runs on"), tr("Added"), tr("File")},
               "images")
{
    setAccessibleName(tr("Images"));
    setSelectionMode(SingleSelection);
    connect(selectionModel(), &QItemSelectionModel::currentRowChanged, this, [this](const QModelIndex& current) {
        if (m_isUpdating || !current.isValid())
            return;
        m_chosen = m_library.images(current.row()).hash();
        m_isDefault = false;
        Q_EMIT changed();
    });
    m_query = views::LiveQuery::start<api::ListImages>(client, {api::topic::firmware, 1s, 5s}, this,
                                                       [this](const auto& reply) { showImages(reply); });
    m_query->runWhileShown(this);
}

void ImageList::choose(const std::string& hash)
{
    m_chosen = hash;
    m_isDefault = hash.empty();
    m_query->refresh();
}

void ImageList::prefer(const std::string& hardware)
{
    if (!m_isDefault)
        return;
    m_preferredHardware = hardware;
    m_chosen.clear();
    if (m_isLoaded)
        showImages(api::ListImages::Reply(m_library));
}

const api::Image* ImageList::chosen() const
{
    return currentIndex().isValid() ? &m_library.images(currentIndex().row()) : nullptr;
}

void ImageList::showImages(const api::ListImages::Reply& reply)
{
    if (m_chosen.empty() && !reply.images().empty()) {
        const auto fitting = std::ranges::find(reply.images(), m_preferredHardware, &api::Image::hardware);
        m_chosen = fitting == reply.images().end() ? reply.images(0).hash() : fitting->hash();
    }
    std::vector<views::Fact> rows;
    int current = 0;
    for (const api::Image& image : reply.images()) {
        current = !m_chosen.empty() && image.hash().starts_with(m_chosen) ? static_cast<int>(rows.size()) : current;
        rows.push_back(
            {{views::shown(image.version()), views::shown(image.hardware()),
              QLocale().formattedDataSize(image.size(), 1),
              tr("%Ln device(s)", nullptr, static_cast<int>(image.running_on())),
              formatRelative(fromUnixMillis(image.added_ms()), wallClock()), views::shown(image.file_name())}});
    }
    m_isUpdating = true;
    m_library = reply;
    setFacts(rows);
    if (currentIndex().row() != current || !selectionModel()->hasSelection())
        setCurrentIndex(model()->index(current, 0));
    m_isUpdating = false;
    m_isLoaded = true;
    Q_EMIT changed();
}

} // namespace meshdeck::ui
