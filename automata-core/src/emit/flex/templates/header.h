/* @mark@ from @origin@. Do not edit.
 * It declares a scanner with the interface of flex 2.6.4.
 */
#ifndef @p@HEADER_H
#define @p@HEADER_H 1
#define @p@IN_HEADER 1

@top@

@shared_declarations@

#ifdef YY_HEADER_EXPORT_START_CONDITIONS
@conditions@
#endif

@accessor_declarations@

#undef @p@IN_HEADER
#endif
