#pragma once

#include "models/documents/backdrop.h"
#include "models/documents/pdf_document.h"
#include <map>

namespace meshdeck::documents {

/// A map over the width of a page, with a scale bar, coordinates and a legend. Shapes tell its marks apart also on a
/// printer without colours.
struct MapFigure {
    enum class Mark { Good, Fair, Bad, Target };

    struct Spot {
        geo::Position position;
        Mark mark = Mark::Good;
        double size = 2.4; ///< Its radius, in points.
    };

    std::vector<Spot> spots;
    std::vector<geo::Position> outline;
    std::map<Mark, QString> legend; ///< Only the marks that occur are explained.

    /// It adds nothing if there is no spot.
    void addTo(PdfDocument& document, const QString& heading, const Backdrop& backdrop) const;
};

} // namespace meshdeck::documents
