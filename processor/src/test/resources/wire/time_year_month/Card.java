// Year and Month are strings under Jackson 2 and numbers under Jackson 3.
// jackson: 2 3
package time_year_month;

import java.time.DayOfWeek;
import java.time.Month;
import java.time.Year;
import java.time.YearMonth;
import java.util.List;

public record Card(Year year, Month month, YearMonth expires, DayOfWeek billedOn) {}

class Samples {
    static List<Card> all() {
        return List.of(new Card(Year.of(2030), Month.MAY, YearMonth.of(2030, 5), DayOfWeek.FRIDAY));
    }
}

/* wrong
[2] set /year 2030
[2] set /month 5
[3] set /year "2030"
[3] set /month "MAY"
set /expires [2030,5]
set /billedOn 5
set /billedOn "PAYDAY"
*/
